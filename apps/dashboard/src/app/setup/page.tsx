import type { Metadata } from "next/types";

export const metadata: Metadata = { title: "Set up" };

export { SetupPage as default } from "../../account/setup-page.tsx";
