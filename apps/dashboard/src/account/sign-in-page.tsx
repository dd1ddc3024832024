"use client";

import { Notice, TextInput } from "@fieldcase/ui";
import { useMutation, useQuery } from "@tanstack/react-query";
import Link from "next/link";
import { type ReactNode, useState } from "react";
import { problemOf } from "../api/problem.ts";
import { trpc } from "../api/trpc.ts";
import { CardPage } from "../shell/card-page.tsx";
import { AccountForm } from "./account-form.tsx";
import { returnUrl } from "./return-path.ts";

export function SignInPage(): ReactNode {
  const setup = useQuery(trpc.setup.status.queryOptions());
  const [needsCode, setNeedsCode] = useState(false);
  const signIn = useMutation(
    trpc.browserSessions.signIn.mutationOptions({
      meta: { anonymous: true },
      onSuccess: () => location.replace(returnUrl(location)),
      onError: (error) => {
        const code = problemOf(error)?.code;
        if (code === "totp_required") setNeedsCode(true);
        if (code === "invalid_credentials") setNeedsCode(false);
      },
    }),
  );
  const asksForCode = problemOf(signIn.error)?.code === "totp_required";
  return (
    <CardPage title="Welcome back" description="Use the same account as on your phone.">
      {setup.data?.needed && (
        <Notice>
          This server has no admin yet. Open the link that it printed when it started.
        </Notice>
      )}
      <AccountForm
        submitLabel="Sign in"
        call={{ ...signIn, error: asksForCode ? undefined : signIn.error }}
        onSubmit={(entry) =>
          signIn.mutate({
            email: entry("email"),
            password: entry("password"),
            totp: needsCode ? entry("totp") : undefined,
          })
        }
      >
        <TextInput
          label="Email"
          name="email"
          inputMode="email"
          autoCapitalize="none"
          autoComplete="username"
          required
          onChange={() => setNeedsCode(false)}
        />
        <TextInput
          label="Password"
          name="password"
          type="password"
          autoComplete="current-password"
          required
        />
        {needsCode && (
          <TextInput
            label="Code"
            hint="The six digits in your authenticator app, or one of your recovery codes."
            name="totp"
            autoComplete="one-time-code"
            autoCapitalize="none"
            spellCheck={false}
            autoFocus
            required
          />
        )}
      </AccountForm>
      <Link href="/forgot-password" className="justify-self-center text-muted hover:underline">
        Forgot password?
      </Link>
    </CardPage>
  );
}
