import type { Metadata } from "next/types";

export const metadata: Metadata = { title: "Forgot password" };

export { ForgotPasswordPage as default } from "../../account/forgot-password-page.tsx";
