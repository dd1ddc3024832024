import type { Metadata } from "next/types";

export const metadata: Metadata = { title: "Review" };

export { QueuePage as default } from "../../../review/queue-page.tsx";
