import type { Configuration, Fault, Pointer } from "@fieldcase/core";
import type { ReactNode } from "react";
import { Answers } from "../answers/answers.tsx";
import type { FormStore } from "./store/form-store.ts";

export type Note = { path: Pointer; node: ReactNode };
type Props = {
  configuration: Configuration;
  store: FormStore;
  language?: string;
  faults?: Fault[];
  notes?: Note[];
  readOnly?: boolean;
  addImage: (file: File) => Promise<string>;
};

export function CaseForm({ configuration, store }: Props): ReactNode {
  return <Answers fields={configuration.fields} data={store.data} />;
}
