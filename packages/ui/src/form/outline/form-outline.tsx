import type { Configuration, Fault } from "@fieldcase/core";
import type { ReactNode } from "react";
import type { FormStore } from "../store/form-store.ts";

type Props = {
  configuration: Configuration;
  store: FormStore;
  language?: string;
  faults?: Fault[];
};

export function FormOutline(_props: Props): ReactNode {
  return null;
}
