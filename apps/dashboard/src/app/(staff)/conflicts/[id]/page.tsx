import type { Metadata } from "next/types";
import type { ReactNode } from "react";
import { HeldEditPage } from "../../../../held-edits/held-edit-page.tsx";

export const metadata: Metadata = { title: "Held edit" };

/** Exported once; the server answers every such address with this page. */
export function generateStaticParams(): { id: string }[] {
  return [{ id: "_" }];
}

export default function Page(): ReactNode {
  return <HeldEditPage />;
}
