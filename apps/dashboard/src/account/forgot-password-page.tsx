"use client";

import { buttonClass, TextInput } from "@fieldcase/ui";
import { useMutation, useQuery } from "@tanstack/react-query";
import Link from "next/link";
import type { ReactNode } from "react";
import { trpc } from "../api/trpc.ts";
import { CardPage } from "../shell/card-page.tsx";
import { Loaded } from "../shell/loaded.tsx";
import { AccountForm } from "./account-form.tsx";

export function ForgotPasswordPage(): ReactNode {
  const sendsMail = useQuery(trpc.users.sendsMail.queryOptions());
  const ask = useMutation(trpc.users.forgotPassword.mutationOptions({ meta: { anonymous: true } }));
  const back = (
    <Link href="/sign-in" className={buttonClass({ size: "large" })}>
      Back to sign-in
    </Link>
  );
  if (ask.isSuccess) {
    return (
      <CardPage
        title="Check your mail"
        description="If that address has an account, a link is on its way. It works once, for an hour. If nothing arrives, ask an admin."
      >
        {back}
      </CardPage>
    );
  }
  const description =
    sendsMail.data === false
      ? "This server sends no mail. Ask an admin for a link that sets a new one."
      : "You get a link that sets a new one.";
  return (
    <CardPage title="Forgot your password?" description={description}>
      <Loaded query={sendsMail}>
        {(canMail) =>
          canMail && (
            <AccountForm
              submitLabel="Mail me a link"
              call={ask}
              onSubmit={(entry) => ask.mutate({ email: entry("email") })}
            >
              <TextInput
                label="Email"
                name="email"
                inputMode="email"
                autoComplete="username"
                required
              />
            </AccountForm>
          )
        }
      </Loaded>
      {back}
    </CardPage>
  );
}
