import type { Metadata } from "next/types";
import type { ReactNode } from "react";
import { EditorPage } from "../../../../../editor/editor-page.tsx";

export const metadata: Metadata = { title: "New case" };

/** Exported once; the server answers every configuration's address with this page. */
export function generateStaticParams(): { configuration: string }[] {
  return [{ configuration: "_" }];
}

export default function Page(): ReactNode {
  return <EditorPage />;
}
