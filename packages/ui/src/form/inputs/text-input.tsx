import { childPointer, getMember, isJsonObject, type TextField } from "@fieldcase/core";
import { Languages } from "lucide-react";
import { type ReactNode, useState } from "react";
import { flushSync } from "react-dom";
import { languageName } from "../../answers/answer-context.ts";
import { useForm } from "../form-context.ts";
import { languageAttributes } from "../language.ts";
import { withMember } from "../store/write-at.ts";
import { IconButton } from "./icon-button.tsx";
import type { InputProps } from "./input-props.ts";
import { TextBox } from "./text-box.tsx";

export function TextInput({
  field,
  value,
  onChange,
  id,
  described,
}: InputProps<TextField>): ReactNode {
  const { lang, dir } = languageAttributes(useForm().language);
  const text = typeof value === "string" ? value : "";
  return (
    <TextBox
      id={id}
      lang={lang}
      // It may have been answered in any language.
      dir={text ? "auto" : dir}
      text={text}
      multiline={field.multiline}
      onText={(typed) => onChange(typed || undefined)}
      aria-required={field.required}
      {...described}
    />
  );
}

/** A box for the form's language and for each that has text. The others come on request. */
export function TranslatedInput(props: InputProps<TextField>): ReactNode {
  const { field, path, value, onChange, id, labelId, described } = props;
  const { language, languages = [], readOnly } = useForm();
  const texts = isJsonObject(value) ? value : {};
  const offered = languages.length > 0 ? languages : [language ?? "en"];
  const main = offered.find((code) => code === language) ?? offered[0];
  // A box stays once it has had the focus, or it would vanish with its last letter.
  const [opened, setOpened] = useState<string[]>([]);
  const all = [...new Set([...offered, ...Object.keys(texts), ...opened])];
  const shown = all.filter(
    (code) => code === main || opened.includes(code) || getMember(texts, code),
  );
  const hidden = all.find((code) => !shown.includes(code));
  const boxId = (code: string): string => (code === main ? id : `${id}-${all.indexOf(code)}`);

  function write(code: string, typed: string): void {
    const written = withMember(texts, code, typed || undefined);
    onChange(Object.keys(written).length > 0 ? written : undefined);
  }

  function openAll(first: string): void {
    flushSync(() => setOpened(all));
    document.getElementById(boxId(first))?.focus();
  }

  return (
    <div className="flex items-start gap-1">
      <div className="grid min-w-0 flex-1 grid-cols-1 gap-1.5">
        {shown.map((code) => {
          const text = getMember(texts, code);
          const nameId = `${boxId(code)}-language`;
          return (
            <div key={code} data-answer={childPointer(path, code)}>
              <span
                id={nameId}
                hidden={shown.length === 1}
                className="wrap-anywhere text-muted text-xs"
              >
                {languageName(code)}
              </span>
              <TextBox
                id={boxId(code)}
                aria-labelledby={`${labelId} ${nameId}`}
                aria-required={field.required && code === main}
                placeholder={all.length > 1 && shown.length === 1 ? languageName(code) : undefined}
                text={typeof text === "string" ? text : ""}
                multiline={field.multiline}
                onText={(typed) => write(code, typed)}
                onFocus={() => opened.includes(code) || setOpened([...opened, code])}
                {...languageAttributes(code)}
                {...described}
              />
            </div>
          );
        })}
      </div>
      {hidden !== undefined && !readOnly && (
        <IconButton icon={Languages} label="Translate" onClick={() => openAll(hidden)} />
      )}
    </div>
  );
}
