"use client";

import { buttonClass, TextInput } from "@fieldcase/ui";
import { useMutation, useQuery } from "@tanstack/react-query";
import Link from "next/link";
import type { ReactNode } from "react";
import { trpc } from "../api/trpc.ts";
import { CardPage } from "../shell/card-page.tsx";
import { AccountForm } from "./account-form.tsx";
import { linkToken, NewPasswordInput } from "./new-password.tsx";

export function SetupPage(): ReactNode {
  const setup = useQuery(trpc.setup.status.queryOptions());
  const create = useMutation(
    trpc.setup.createAdmin.mutationOptions({
      meta: { anonymous: true },
      onSuccess: () => location.replace("/"),
    }),
  );
  if (setup.data?.needed === false && !create.isSuccess) {
    return (
      <CardPage title="This server is set up" description="It already has its first admin.">
        <Link href="/sign-in" className={buttonClass({ variant: "primary", size: "large" })}>
          Go to sign-in
        </Link>
      </CardPage>
    );
  }
  return (
    <CardPage
      title="Create the first admin"
      description="This account manages users, apps and questionnaires. The link works once."
    >
      <AccountForm
        submitLabel="Create admin"
        call={create}
        onSubmit={(entry) =>
          create.mutate({
            token: linkToken(),
            name: entry("name"),
            email: entry("email"),
            password: entry("password"),
          })
        }
      >
        <TextInput label="Name" name="name" autoComplete="name" required />
        <TextInput label="Email" name="email" type="email" autoComplete="username" required />
        <NewPasswordInput label="Password" />
      </AccountForm>
    </CardPage>
  );
}
