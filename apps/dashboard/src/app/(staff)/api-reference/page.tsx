import type { Metadata } from "next/types";

export const metadata: Metadata = { title: "API reference" };

export { ApiReferencePage as default } from "../../../api-reference/api-reference-page.tsx";
