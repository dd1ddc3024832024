import { labelText } from "@fieldcase/core";
import { Button, Dialog, SelectInput } from "@fieldcase/ui";
import { useQuery } from "@tanstack/react-query";
import { Plus } from "lucide-react";
import { useRouter } from "next/navigation";
import { type ReactNode, useState } from "react";
import { trpc } from "../api/trpc.ts";
import { useParam } from "../shell/url-state.ts";

/** Asks which questionnaire, unless there is only one or the list is filtered to one. */
export function NewCaseButton(): ReactNode {
  const router = useRouter();
  const filter = useParam("configuration");
  const [asking, setAsking] = useState(false);
  const all = useQuery(trpc.configurations.list.queryOptions()).data?.configurations ?? [];
  if (all.length === 0) return null;

  const obvious = all.find(({ code }) => all.length === 1 || code === filter);
  const start = (code: string): void => router.push(`/cases/${encodeURIComponent(code)}/new`);
  return (
    <>
      <Button
        variant="primary"
        icon={Plus}
        onClick={() => (obvious ? start(obvious.code) : setAsking(true))}
      >
        New case
      </Button>
      {asking && (
        <Dialog
          title="New case"
          description="The case is created when you first save it."
          onClose={() => setAsking(false)}
          action={{ label: "Start", run: (form) => start(String(form.get("configuration"))) }}
        >
          <SelectInput name="configuration" label="Questionnaire">
            {all.map(({ code, title }) => (
              <option key={code} value={code}>
                {labelText(title, undefined, code)}
              </option>
            ))}
          </SelectInput>
        </Dialog>
      )}
    </>
  );
}
