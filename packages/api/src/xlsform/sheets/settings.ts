import { createHash } from "node:crypto";
import type { Configuration } from "@fieldcase/core";
import { quote, type Report } from "../report.ts";
import type { Row } from "./row.ts";

/** The column behind each setting of a configuration. */
export const settingColumns = {
  code: "form_id",
  edition: "version",
  title: "form_title",
  caseName: "instance_name",
  merge: "merge",
  uploadsWhileLocked: "uploads_while_locked",
  visibility: "visibility",
};

/** Without a `form_id`, the file's name stands in for it, as it does in ODK. */
export function namesOf(
  settings: Row | undefined,
  fileName: string,
  report: Report,
): Pick<Configuration, "code" | "title"> {
  const given = settings?.take("form_id");
  const stem = (fileName.split(/[\\/]/).at(-1) ?? "").replace(/( \(\d+\))?(\.\w+)?$/, "");
  const id = given ?? stem.normalize("NFC");
  const code = codeOf(id);
  if (settings && given && code !== given) {
    const rule = "A code is up to 64 Latin letters, digits, dots, hyphens and underscores";
    report.warn(settings.at("form_id"), `${rule}, so ${quote(given)} became ${quote(code)}.`);
  }
  return { code, title: settings?.take("form_title") ?? (id || code) };
}

function codeOf(id: string): string {
  if (/^(?!\.+$)[\w.-]{1,64}$/.test(id)) return id;
  const plain = id.normalize("NFKD").replace(/\p{M}/gu, "");
  const code = plain.replace(/[^\w.-]+/g, "_").replace(/^[_.]+|_$/g, "");
  // Two ids that differ only in what is lost here must not become one configuration.
  const isLossy = code === "" || code.length > 64 || /[^\P{L}a-zA-Z]/u.test(plain);
  return isLossy ? `${code.slice(0, 50) || "form"}_${digestOf(id)}` : code;
}

export function digestOf(text: string): string {
  return createHash("sha256").update(text).digest("hex").slice(0, 10);
}

/** Fieldcase's own columns. The configuration's schema judges their values. */
export function policiesOf(settings: Row | undefined): Record<string, string | undefined> {
  const names = ["merge", "uploadsWhileLocked", "visibility"] as const;
  return Object.fromEntries(
    names.map((name) => [name, settings?.take(settingColumns[name])?.toLowerCase()]),
  );
}
