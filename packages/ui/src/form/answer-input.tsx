import type { Field, Json } from "@fieldcase/core";
import type { ReactNode } from "react";
import { Answer } from "../answers/answers.tsx";

type Props = {
  field: Field | undefined;
  value: Json | undefined;
  onChange: (value: Json | undefined) => void;
  language?: string;
  languages?: string[];
  addImage?: (file: File) => Promise<string>;
  onUnfinished?: (unfinished: boolean) => void;
};

export function AnswerInput({ field, value }: Props): ReactNode {
  return <Answer field={field} value={value} />;
}
