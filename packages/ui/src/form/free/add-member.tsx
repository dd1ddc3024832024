import { Plus } from "lucide-react";
import { type ReactNode, useId, useState } from "react";
import { Button } from "../../controls/button.tsx";
import { Input, Select } from "../../controls/inputs.tsx";
import { FaultMessages } from "../layout/remarks.tsx";
import { type FreeKind, isFreeKind, kindNames } from "./free-kind.ts";

type Props = { taken: string[]; onAdd: (key: string, kind: FreeKind) => void };

export function AddMember({ taken, onAdd }: Props): ReactNode {
  const id = useId();
  const [name, setName] = useState("");
  const [kind, setKind] = useState<FreeKind>("text");
  const [fault, setFault] = useState<string>();

  function add(): void {
    const key = name.trim();
    if (key === "") setFault("Give the answer a name.");
    else if (taken.includes(key)) setFault("This name is taken.");
    else {
      setName("");
      onAdd(key, kind);
    }
  }

  return (
    <div className="flex flex-wrap items-center gap-1.5">
      <Input
        dir="auto"
        aria-label="Name of a new answer"
        aria-describedby={fault && id}
        placeholder="Name of a new answer"
        className="max-w-56"
        value={name}
        onChange={(event) => {
          setName(event.target.value);
          setFault(undefined);
        }}
        onKeyDown={(event) => {
          if (event.key !== "Enter") return;
          event.preventDefault();
          add();
        }}
      />
      <Select
        aria-label="Kind of the new answer"
        value={kind}
        onChange={({ target }) => isFreeKind(target.value) && setKind(target.value)}
      >
        {Object.entries(kindNames).map(([value, label]) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </Select>
      <Button icon={Plus} onClick={add}>
        Add answer
      </Button>
      <FaultMessages id={id} messages={fault ? [fault] : []} />
    </div>
  );
}
