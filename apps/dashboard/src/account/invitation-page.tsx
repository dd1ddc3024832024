"use client";

import { Button, buttonClass, Skeleton, TextInput } from "@fieldcase/ui";
import { useMutation } from "@tanstack/react-query";
import Link from "next/link";
import { type ReactNode, useEffect } from "react";
import { errorText, problemOf } from "../api/problem.ts";
import { trpc } from "../api/trpc.ts";
import { CardPage } from "../shell/card-page.tsx";
import { AccountForm } from "./account-form.tsx";
import { linkToken, NewPasswordInput } from "./new-password.tsx";

export function InvitationPage(): ReactNode {
  const meta = { anonymous: true };
  const {
    mutate: read,
    data: invited,
    error,
  } = useMutation(trpc.users.readInvitation.mutationOptions({ meta }));
  const accept = useMutation(
    trpc.users.acceptInvitation.mutationOptions({
      meta,
      onSuccess: () => location.replace("/"),
    }),
  );
  useEffect(() => {
    // A newer link pasted into this tab changes only the fragment, which loads no page.
    const readLink = () => read({ token: linkToken() });
    readLink();
    addEventListener("hashchange", readLink);
    return () => removeEventListener("hashchange", readLink);
  }, [read]);

  if (error) {
    return (
      <CardPage title="This invitation cannot be opened" description={errorText(error)}>
        {problemOf(error)?.code === "link_expired" ? (
          <Link href="/sign-in" className={buttonClass({ size: "large" })}>
            Go to sign-in
          </Link>
        ) : (
          <Button size="large" onClick={() => read({ token: linkToken() })}>
            Try again
          </Button>
        )}
      </CardPage>
    );
  }
  return (
    <CardPage
      title={invited ? `Welcome, ${invited.name}` : "Welcome"}
      description="Choose a password. It signs you in here and on your phone."
    >
      {invited ? (
        <AccountForm
          submitLabel="Join"
          call={accept}
          onSubmit={(entry) => accept.mutate({ token: linkToken(), password: entry("password") })}
        >
          <TextInput label="Email" autoComplete="username" value={invited.email} readOnly />
          <NewPasswordInput label="Password" />
        </AccountForm>
      ) : (
        <Skeleton />
      )}
    </CardPage>
  );
}
