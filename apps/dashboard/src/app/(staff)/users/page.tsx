import type { Metadata } from "next/types";

export const metadata: Metadata = { title: "Users" };

export { UsersPage as default } from "../../../users/users-page.tsx";
