import type { Metadata } from "next/types";

export const metadata: Metadata = { title: "Sign in" };

export { SignInPage as default } from "../../account/sign-in-page.tsx";
