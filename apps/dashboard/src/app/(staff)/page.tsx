import type { Metadata } from "next/types";

export const metadata: Metadata = { title: "Overview" };

export { OverviewPage as default } from "../../overview/overview-page.tsx";
