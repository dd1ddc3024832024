import type { Metadata } from "next/types";
import type { ReactNode } from "react";
import { EditorPage } from "../../../../../../editor/editor-page.tsx";

export const metadata: Metadata = { title: "Edit case" };

/** Exported once; the server answers every case's address with this page. */
export function generateStaticParams(): { configuration: string; id: string }[] {
  return [{ configuration: "_", id: "_" }];
}

export default function Page(): ReactNode {
  return <EditorPage />;
}
