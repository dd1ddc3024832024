import type { Metadata } from "next/types";
import type { ReactNode } from "react";
import { ConfigurationPage } from "../../../../configurations/configuration-page.tsx";

export const metadata: Metadata = { title: "Configuration" };

/** Exported once; the server answers every such address with this page. */
export function generateStaticParams(): { code: string }[] {
  return [{ code: "_" }];
}

export default function Page(): ReactNode {
  return <ConfigurationPage />;
}
