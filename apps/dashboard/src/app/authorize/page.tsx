import type { Metadata } from "next/types";

export const metadata: Metadata = { title: "Allow an app" };

export { AuthorizePage as default } from "../../oauth/authorize-page.tsx";
