import type { ReactNode } from "react";
import { languageName } from "../answers/answer-context.ts";
import { Select } from "./inputs.tsx";

type Props = {
  label?: string;
  className?: string;
  languages?: string[];
  value?: string;
  onChange: (language: string) => void;
};

/** Shows nothing where there is no choice. */
export function LanguageSelect(props: Props): ReactNode {
  const { label = "Language of the questions", languages = [], onChange, ...rest } = props;
  if (languages.length < 2) return null;
  return (
    <Select aria-label={label} onChange={(event) => onChange(event.target.value)} {...rest}>
      {languages.map((code) => (
        <option key={code} value={code}>
          {languageName(code)}
        </option>
      ))}
    </Select>
  );
}
