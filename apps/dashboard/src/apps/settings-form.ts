import {
  type AppSetting,
  type AppSettings,
  appSettingLabels,
  formatDuration,
} from "@fieldcase/core";
import { errorText, problemOf } from "../api/problem.ts";
import type { Inputs } from "../api/trpc.ts";

export type SettingsInput = Omit<Inputs["apps"]["change"], "id" | "isPublic">;

const lists: AppSetting[] = ["redirectUris", "origins"];
const durations: AppSetting[] = ["idle", "renewWithin", "maxAge"];
const counts: AppSetting[] = ["maxDevices", "rateLimit"];

/** A setting as its control holds it. */
export function entryOf(app: Partial<AppSettings>, name: AppSetting): string {
  const value = app[name];
  if (Array.isArray(value)) return value.join("\n");
  return durations.includes(name) ? formatDuration(Number(value)) : String(value ?? "");
}

/** Only what was touched, so that a save never undoes what another admin changed meanwhile. */
export function readForm(
  form: FormData,
  names: AppSetting[],
  shown: Partial<AppSettings>,
): SettingsInput {
  const touched = names.filter((name) => form.get(name) !== entryOf(shown, name));
  return Object.fromEntries(touched.map((name) => [name, read(name, String(form.get(name)))]));
}

function read(name: AppSetting, entry: string): unknown {
  const text = entry.trim();
  if (lists.includes(name)) return text.split(/\s*\n\s*/).filter(Boolean);
  if (counts.includes(name)) return text ? Number(text) : null;
  if (name === "minAppVersion") return text || null;
  return name === "requireDpop" ? text === "true" : text;
}

/** Names a refused setting by its label, or a refused address by itself. */
export function settingsError(error: unknown, sent: SettingsInput | undefined): string | undefined {
  const faults = problemOf(error)?.errors?.map(({ path, message }) => {
    const [, name, line] = path.split("/") as [string, AppSetting, string?];
    const value = sent?.[name];
    const address = Array.isArray(value) ? value[Number(line)] : undefined;
    return `${address ? `“${address}”` : appSettingLabels[name]} ${message}.`;
  });
  return faults?.join(" ") ?? errorText(error);
}
