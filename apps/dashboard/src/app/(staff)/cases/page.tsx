import type { Metadata } from "next";

export const metadata: Metadata = { title: "Cases" };

export { CasesPage as default } from "../../../cases/cases-page.tsx";
