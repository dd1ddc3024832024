import type { Metadata } from "next/types";

export const metadata: Metadata = { title: "Conflicts" };

export { ConflictsPage as default } from "../../../held-edits/conflicts-page.tsx";
