import type { Metadata } from "next/types";

export const metadata: Metadata = { title: "Tokens" };

export { TokensPage as default } from "../../../tokens/tokens-page.tsx";
