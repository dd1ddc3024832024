import {
  type AppSetting,
  type AppSettings,
  appSettingLabels,
  copiedTokenLabels,
} from "@fieldcase/core";
import { SelectInput, TextArea, TextInput } from "@fieldcase/ui";
import { type ReactNode, useId } from "react";
import { entryOf } from "./settings-form.ts";
import { useDevelopers } from "./use-developers.ts";

const hints: Partial<Record<AppSetting, string>> = {
  contact: "An email address, a phone number or a page.",
  scope: "The most that anybody can do through this app, whatever their role.",
  redirectUris: "One a line, matched exactly. OAuth sends a user back to these only.",
  origins: "One a line, as in https://maps.example.org. Their pages may call the API.",
  idle: "A token expires when unused this long, as in 15m, 24h or 30d.",
  renewWithin: "An expired token is renewed without the password for this long. 0 for never.",
  maxAge: "After this long, the user must sign in again.",
  requireDpop: "With DPoP, a token is useless without the device's key. The app must support it.",
  onCopiedToken: "When a replaced token turns up again. A late upload can look the same.",
  maxDevices: "The newest sign-ins win. Empty for no limit.",
  minAppVersion: "Older versions are told to update, as are devices that tell no version.",
  rateLimit: "Requests a minute, from all its devices together. Empty for no limit.",
};

const options: Partial<Record<AppSetting, Record<string, string>>> = {
  scope: {
    read: "Read only",
    write: "Write: edit and submit cases",
    review: "Review: also publish and return",
  },
  requireDpop: { false: "Optional", true: "Required" },
  onCopiedToken: copiedTokenLabels,
};

const platforms = ["Android", "iOS", "Web", "Desktop", "Script"];

type Props = { name: AppSetting; app: Partial<AppSettings> };

export function SettingControl({ name, app }: Props): ReactNode {
  const developers = useDevelopers();
  const listId = useId();
  const label = appSettingLabels[name];
  const control = { name, label, hint: hints[name], defaultValue: entryOf(app, name) };

  const choices = options[name];
  if (choices) {
    return (
      <SelectInput {...control}>
        {Object.entries(choices).map(([value, text]) => (
          <option key={value} value={value}>
            {text}
          </option>
        ))}
      </SelectInput>
    );
  }
  if (name === "redirectUris" || name === "origins") {
    return <TextArea {...control} spellCheck={false} autoCapitalize="none" />;
  }
  if (name === "maxDevices" || name === "rateLimit") {
    return <TextInput {...control} type="number" min={1} />;
  }
  if (name === "developer" || name === "platform") {
    return (
      <>
        <TextInput {...control} list={listId} autoComplete="off" />
        <datalist id={listId}>
          {(name === "developer" ? developers : platforms).map((value) => (
            <option key={value} value={value} />
          ))}
        </datalist>
      </>
    );
  }
  return <TextInput {...control} required={name === "name"} autoComplete="off" />;
}
