import type { Metadata } from "next/types";

export const metadata: Metadata = { title: "Cases" };

export { CasesPage as default } from "../../../cases/cases-page.tsx";
