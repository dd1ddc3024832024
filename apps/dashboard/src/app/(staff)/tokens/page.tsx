import type { Metadata } from "next";

export const metadata: Metadata = { title: "Tokens" };

export { TokensPage as default } from "../../../tokens/tokens-page.tsx";
