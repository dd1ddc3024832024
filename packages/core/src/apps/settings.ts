import { formatDuration } from "../tokens/duration.ts";
import type { TokenPolicy } from "../tokens/token-policy.ts";
import type { Scope } from "./scope.ts";

export const copiedTokenPolicies = ["flag", "sign_out"] as const;

/** All that an admin can change about an app. */
export type AppSettings = TokenPolicy & {
  name: string;
  developer: string | null;
  contact: string | null;
  platform: string | null;
  scope: Scope;
  redirectUris: string[];
  origins: string[];
  requireDpop: boolean;
  onCopiedToken: (typeof copiedTokenPolicies)[number];
  maxDevices: number | null;
  minAppVersion: string | null;
  rateLimit: number | null;
};

export type AppSetting = keyof AppSettings;

export const appSettingLabels: Record<AppSetting, string> = {
  name: "Name",
  developer: "Developer",
  contact: "Contact",
  platform: "Platform",
  scope: "Scope",
  redirectUris: "Redirect URIs",
  origins: "Web origins",
  idle: "Idle time",
  renewWithin: "Renewal window",
  maxAge: "Longest sign-in",
  requireDpop: "Signed requests",
  onCopiedToken: "On a copied token",
  maxDevices: "Devices per user",
  minAppVersion: "Minimum version",
  rateLimit: "Rate limit",
};

export const appSettingNames = Object.keys(appSettingLabels) as AppSetting[];

export const scopeLabels: Record<Scope, string> = {
  read: "Read only",
  write: "Write",
  review: "Review",
};

export const copiedTokenLabels: Record<AppSettings["onCopiedToken"], string> = {
  flag: "Flag the device",
  sign_out: "Sign the device out",
};

const unitNames: Record<string, string> = { s: "second", m: "minute", h: "hour", d: "day" };

function durationText(seconds: number): string {
  const short = formatDuration(seconds);
  const amount = Number.parseInt(short, 10);
  return `${amount} ${unitNames[short.slice(-1)]}${amount === 1 ? "" : "s"}`;
}

/** Each setting in words, the same on pages, in commands and in the audit log. */
export function appSettingTexts(app: AppSettings): Record<AppSetting, string> {
  return {
    name: app.name,
    developer: app.developer ?? "None",
    contact: app.contact ?? "None",
    platform: app.platform ?? "None",
    scope: scopeLabels[app.scope],
    redirectUris: app.redirectUris.join(" ") || "None",
    origins: app.origins.join(" ") || "None",
    idle: durationText(app.idle),
    renewWithin: app.renewWithin === 0 ? "No renewal" : durationText(app.renewWithin),
    maxAge: durationText(app.maxAge),
    requireDpop: app.requireDpop ? "Required" : "Optional",
    onCopiedToken: copiedTokenLabels[app.onCopiedToken],
    maxDevices: app.maxDevices?.toLocaleString("en") ?? "No limit",
    minAppVersion: app.minAppVersion ?? "None",
    rateLimit: app.rateLimit ? `${app.rateLimit.toLocaleString("en")} a minute` : "No limit",
  };
}

/** The settings that differ, in words: `{scope: "Review → Read only"}`. */
export type AppChanges = Partial<Record<AppSetting, string>>;

export function describeAppChanges(before: AppSettings, after: AppSettings): AppChanges {
  const [from, to] = [appSettingTexts(before), appSettingTexts(after)];
  return Object.fromEntries(
    appSettingNames
      .filter((name) => JSON.stringify(before[name]) !== JSON.stringify(after[name]))
      .map((name) => [name, `${from[name]} → ${to[name]}`]),
  );
}
