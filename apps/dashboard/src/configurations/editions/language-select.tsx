import { languageName, Select } from "@fieldcase/ui";
import type { ReactNode } from "react";

type Props = { languages?: string[]; value?: string; onChange: (language: string) => void };

export function LanguageSelect({ languages = [], value, onChange }: Props): ReactNode {
  if (languages.length < 2) return null;
  return (
    <Select
      aria-label="Language of the questions"
      className="justify-self-start"
      value={value}
      onChange={(event) => onChange(event.target.value)}
    >
      {languages.map((code) => (
        <option key={code} value={code}>
          {languageName(code)}
        </option>
      ))}
    </Select>
  );
}
