import { includedScopes, type Scope } from "@fieldcase/core";
import { Button, Notice } from "@fieldcase/ui";
import { useMutation } from "@tanstack/react-query";
import { Check } from "lucide-react";
import type { ReactNode } from "react";
import { Person } from "../account/person.tsx";
import { errorText } from "../api/problem.ts";
import { type Outputs, trpc } from "../api/trpc.ts";
import { CardPage } from "../shell/card-page.tsx";

type Consent = Exclude<Outputs["oauth"]["consent"], { redirectTo: string }>;

type Props = {
  consent: Consent;
  call: { isPending: boolean; error: unknown };
  onDecide: (allow: Scope | null) => void;
};

const permissions: Record<Scope, string> = {
  read: "Read the cases and photos that you can read",
  write: "Create, edit, submit and delete cases in your name",
  review: "Publish and return cases, if you are a reviewer",
};

export function ConsentCard({ consent, call, onDecide }: Props): ReactNode {
  const { app, user, scope, redirectUri } = consent;
  const signOut = useMutation(
    trpc.browserSessions.signOut.mutationOptions({
      meta: { holdRefresh: true },
      onSuccess: () => location.reload(),
    }),
  );
  const error = errorText(call.error ?? signOut.error);
  return (
    <CardPage
      title={`Allow ${app.name} to use your account?`}
      description={app.developer ? `Made by ${app.developer}.` : "Its developer is not on record."}
    >
      <div className="flex min-w-0 items-center justify-between gap-2 rounded-lg border p-2.5">
        <Person name={user.name} email={user.email} />
        <Button
          variant="ghost"
          size="small"
          busy={signOut.isPending}
          onClick={() => signOut.mutate()}
        >
          Not you?
        </Button>
      </div>
      <ul aria-label="What the app may do" className="grid gap-2">
        {includedScopes(scope).map((included) => (
          <li key={included} className="flex gap-2.5">
            <Check className="mt-0.5 size-4 shrink-0 text-success" />
            {permissions[included]}
          </li>
        ))}
      </ul>
      <p className="wrap-anywhere text-muted">
        Allow it only if you have just asked to sign in there. It never sees your password, and you
        can revoke it under Devices. You will return to {destination(redirectUri)}.
      </p>
      {error && <Notice tone="danger">{error}</Notice>}
      <div className="grid grid-cols-2 gap-3">
        <Button size="large" disabled={call.isPending} onClick={() => onDecide(null)}>
          Deny
        </Button>
        <Button
          variant="primary"
          size="large"
          busy={call.isPending}
          onClick={() => onDecide(scope)}
        >
          Allow
        </Button>
      </div>
    </CardPage>
  );
}

/** Any other redirect URI is a loopback address or an app's own scheme. */
function destination(redirectUri: string): string {
  const { protocol, host } = new URL(redirectUri);
  return protocol === "https:" ? host : "an app on this device";
}
