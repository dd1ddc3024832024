import type { Metadata } from "next/types";
import type { ReactNode } from "react";
import { AppPage } from "../../../../apps/app-page.tsx";

export const metadata: Metadata = { title: "App" };

/** Exported once; the server answers every app's address with this page. */
export function generateStaticParams(): { id: string }[] {
  return [{ id: "_" }];
}

export default function Page(): ReactNode {
  return <AppPage />;
}
