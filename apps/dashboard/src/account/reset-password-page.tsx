"use client";

import { buttonClass } from "@fieldcase/ui";
import { useMutation } from "@tanstack/react-query";
import Link from "next/link";
import type { ReactNode } from "react";
import { trpc } from "../api/trpc.ts";
import { CardPage } from "../shell/card-page.tsx";
import { AccountForm } from "./account-form.tsx";
import { linkToken, NewPasswordInput } from "./new-password.tsx";

export function ResetPasswordPage(): ReactNode {
  const reset = useMutation(
    trpc.users.resetPassword.mutationOptions({ meta: { anonymous: true } }),
  );
  if (reset.isSuccess) {
    return (
      <CardPage title="Password changed" description="Sign in with it here and on your devices.">
        <Link href="/sign-in" className={buttonClass({ variant: "primary", size: "large" })}>
          Go to sign-in
        </Link>
      </CardPage>
    );
  }
  return (
    <CardPage title="Choose a new password" description="This link works once.">
      <AccountForm
        submitLabel="Change password"
        call={reset}
        onSubmit={(entry) => reset.mutate({ token: linkToken(), password: entry("password") })}
      >
        <NewPasswordInput label="New password" />
      </AccountForm>
    </CardPage>
  );
}
