import type { Metadata } from "next/types";

export const metadata: Metadata = { title: "Invitation" };

export { InvitationPage as default } from "../../account/invitation-page.tsx";
