"use client";

import { Notice, TextInput } from "@fieldcase/ui";
import { useMutation, useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { trpc } from "../api/trpc.ts";
import { CardPage } from "../shell/card-page.tsx";
import { AccountForm } from "./account-form.tsx";
import { returnUrl } from "./return-path.ts";

export function SignInPage(): ReactNode {
  const setup = useQuery(trpc.setup.status.queryOptions());
  const signIn = useMutation(
    trpc.browserSessions.signIn.mutationOptions({
      meta: { anonymous: true },
      onSuccess: () => location.replace(returnUrl(location)),
    }),
  );
  return (
    <CardPage title="Welcome back" description="Use the same account as on your phone.">
      {setup.data?.needed && (
        <Notice>
          This server has no admin yet. Open the link that it printed when it started.
        </Notice>
      )}
      <AccountForm
        submitLabel="Sign in"
        call={signIn}
        onSubmit={(entry) => signIn.mutate({ email: entry("email"), password: entry("password") })}
      >
        <TextInput label="Email" name="email" type="email" autoComplete="username" required />
        <TextInput
          label="Password"
          name="password"
          type="password"
          autoComplete="current-password"
          required
        />
      </AccountForm>
    </CardPage>
  );
}
