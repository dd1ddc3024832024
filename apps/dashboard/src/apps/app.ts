import type { Outputs } from "../api/trpc.ts";

export type AppDetails = Outputs["apps"]["get"];
export type App = AppDetails["app"];
export type ListedApp = Outputs["apps"]["list"]["apps"][number];
