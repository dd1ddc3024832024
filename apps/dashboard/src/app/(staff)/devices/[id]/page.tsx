import type { Metadata } from "next/types";
import type { ReactNode } from "react";
import { DevicePage } from "../../../../devices/device-page.tsx";

export const metadata: Metadata = { title: "Device" };

/** Exported once; the server answers every device's address with this page. */
export function generateStaticParams(): { id: string }[] {
  return [{ id: "_" }];
}

export default function Page(): ReactNode {
  return <DevicePage />;
}
