import { Badge, Button } from "@fieldcase/ui";
import { useQuery } from "@tanstack/react-query";
import { ShieldCheck } from "lucide-react";
import { type ReactNode, useState } from "react";
import { trpc } from "../api/trpc.ts";
import { count } from "../shell/count.ts";
import { Loaded } from "../shell/loaded.tsx";
import { NewCodesDialog } from "./recovery-codes.tsx";
import { Setting } from "./setting.tsx";
import { TurnOffDialog, TurnOnDialog } from "./totp-dialogs.tsx";

export function TotpSetting(): ReactNode {
  const status = useQuery(trpc.totp.status.queryOptions());
  const [dialog, setDialog] = useState<"on" | "off" | "codes">();
  const close = () => setDialog(undefined);
  const actions = status.data?.on ? (
    <>
      <Button onClick={() => setDialog("codes")}>New recovery codes</Button>
      <Button onClick={() => setDialog("off")}>Turn off</Button>
    </>
  ) : (
    <Button onClick={() => setDialog("on")}>Turn on</Button>
  );
  return (
    <>
      <Setting title="Two-step sign-in" actions={status.data && actions}>
        <Loaded query={status}>
          {({ on, recoveryCodesLeft }) =>
            on ? (
              <>
                <Badge tone="success" icon={ShieldCheck}>
                  On
                </Badge>{" "}
                You have {count(recoveryCodesLeft, "recovery code")} left.
              </>
            ) : (
              "Off. With it, signing in also takes a code from an authenticator app."
            )
          }
        </Loaded>
      </Setting>
      {dialog === "on" && <TurnOnDialog onClose={close} />}
      {dialog === "off" && <TurnOffDialog onClose={close} />}
      {dialog === "codes" && <NewCodesDialog onClose={close} />}
    </>
  );
}
