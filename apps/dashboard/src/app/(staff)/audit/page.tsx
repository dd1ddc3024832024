import type { Metadata } from "next/types";

export const metadata: Metadata = { title: "Audit log" };

export { AuditPage as default } from "../../../audit/audit-page.tsx";
