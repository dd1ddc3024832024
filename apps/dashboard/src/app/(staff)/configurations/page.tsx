import type { Metadata } from "next/types";

export const metadata: Metadata = { title: "Configurations" };

export { ConfigurationsPage as default } from "../../../configurations/configurations-page.tsx";
