import { Button, Dialog, Notice, Select } from "@fieldcase/ui";
import { useMutation, useQuery } from "@tanstack/react-query";
import { type ReactNode, useId } from "react";
import { errorText } from "../api/problem.ts";
import { queryClient, trpc } from "../api/trpc.ts";
import { Loaded } from "../shell/loaded.tsx";
import { PairingCode } from "./pairing-code.tsx";

type Props = {
  /** By default, the person who is signed in. */
  user?: { id: string; name: string };
  onClose: () => void;
};

export function PairDialog({ user, onClose }: Props): ReactNode {
  const apps = useQuery(trpc.pairing.apps.queryOptions());
  const create = useMutation(trpc.pairing.create.mutationOptions());
  const title = user ? `Pair a device for ${user.name}` : "Pair a device";
  const signsIn = user ? `signs in as ${user.name}` : "signs in as you";

  function close() {
    onClose();
    // A phone may have been paired meanwhile.
    void queryClient.invalidateQueries();
  }

  if (create.data && create.variables) {
    const { variables } = create;
    const app = apps.data?.apps.find(({ id }) => id === variables.appId);
    const how = app?.isBuiltIn
      ? "Scan this with the phone's camera, or paste the code in the field app."
      : `Scan this in ${app?.name ?? "the app"}, or paste the code there.`;
    return (
      <Dialog
        key="code"
        title={title}
        description={`${how} Whoever uses it first ${signsIn}, so show it to nobody else.`}
        onClose={close}
      >
        <PairingCode
          key={create.data.code}
          code={create.data.code}
          url={create.data.url}
          renew={<Button onClick={() => create.mutate(variables)}>Make a new code</Button>}
        />
      </Dialog>
    );
  }
  const action = {
    label: "Show the code",
    busy: create.isPending,
    run: (form: FormData) => create.mutate({ userId: user?.id, appId: String(form.get("app")) }),
  };
  return (
    <Dialog
      title={title}
      description={`You get a code that works once, for a few minutes. The phone that scans it ${signsIn}, without a password.`}
      onClose={close}
      error={errorText(create.error)}
      action={apps.data?.apps.length ? action : undefined}
    >
      <Loaded query={apps}>{(data) => <AppChoice apps={data.apps} />}</Loaded>
    </Dialog>
  );
}

function AppChoice({ apps }: { apps: { id: string; name: string }[] }) {
  const id = useId();
  if (apps.length === 0) {
    return <Notice>Every app is suspended. An admin reinstates one under Apps.</Notice>;
  }
  return (
    <div className="grid gap-1.5">
      <label htmlFor={id} className="font-medium">
        App
      </label>
      <Select id={id} name="app">
        {apps.map((app) => (
          <option key={app.id} value={app.id}>
            {app.name}
          </option>
        ))}
      </Select>
    </div>
  );
}
