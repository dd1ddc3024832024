import type { Metadata } from "next/types";

export const metadata: Metadata = { title: "Apps" };

export { AppsPage as default } from "../../../apps/apps-page.tsx";
