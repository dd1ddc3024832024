import type { Metadata } from "next/types";

export const metadata: Metadata = { title: "Choose a new password" };

export { ResetPasswordPage as default } from "../../account/reset-password-page.tsx";
