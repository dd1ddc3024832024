import { Button, Notice } from "@fieldcase/ui";
import { type ReactNode, useEffect, useState } from "react";
import { errorText } from "../api/problem.ts";

type Props = {
  submitLabel: string;
  call: { isPending: boolean; isSuccess: boolean; error: unknown };
  onSubmit: (entry: (name: string) => string) => void;
  children: ReactNode;
};

export function AccountForm({ submitLabel, call, onSubmit, children }: Props): ReactNode {
  const error = errorText(call.error);
  return (
    <form
      className="grid gap-4"
      onSubmit={(event) => {
        event.preventDefault();
        const form = new FormData(event.currentTarget);
        onSubmit((name) => String(form.get(name)));
      }}
    >
      {children}
      {error && <Notice tone="danger">{error}</Notice>}
      <SubmitButton busy={call.isPending || call.isSuccess}>{submitLabel}</SubmitButton>
    </form>
  );
}

/** Off until the scripts have loaded: the browser's own submit would put the password in the URL. */
function SubmitButton({ busy, children }: { busy: boolean; children: string }) {
  const [ready, setReady] = useState(false);
  useEffect(() => setReady(true), []);
  return (
    <Button type="submit" variant="primary" size="large" busy={busy} disabled={!ready}>
      {children}
    </Button>
  );
}
