import { type AuditAction, type AuditDetail, auditActions, auditSentences } from "./actions.ts";

/** A case's history records uploads, so a device's timeline tells them and the log does not. */
const uploadSentences = {
  "upload.created": "{actor} created {case}",
  "upload.updated": "{actor} edited {case}",
  "upload.merged": "{actor} sent an edit to {case}, which was merged",
  "upload.reverted": "{actor} brought back earlier answers of {case}",
  "upload.held": "{actor} sent an edit to {case}, which was held",
} as const;

export type EventAction = AuditAction | keyof typeof uploadSentences;

type Named = { id: string; name: string };

export type AuditEvent = {
  id: string;
  at: string;
  action: EventAction;
  /** Null where nobody was signed in. */
  actor: Named | null;
  actorDevice: Named | null;
  address: string | null;
  user: Named | null;
  device: Named | null;
  app: Named | null;
  case: { id: string; code: string; configuration: string } | null;
  reason: string | null;
  detail: AuditDetail;
};

/** A stretch of a sentence. `names` is the member of the event that it stands for. */
export type SentencePart = { text: string; names?: "actor" | "user" | "device" | "app" | "case" };

const sentences: Partial<Record<string, string>> = { ...auditSentences, ...uploadSentences };

export function sentenceParts(event: AuditEvent): SentencePart[] {
  // A newer server on the same database may record actions that this one does not know.
  const sentence = sentences[event.action] ?? `{actor}: ${event.action}`;
  return sentence
    .split(/\{(\w+)\}/)
    .map((text, at) => (at % 2 === 0 ? { text } : fill(event, text)))
    .filter(({ text }) => text !== "");
}

export function sentenceOf(event: AuditEvent): string {
  return sentenceParts(event)
    .map(({ text }) => text)
    .join("");
}

const unnamed = { user: "somebody", device: "a device", app: "an app" };

function fill(event: AuditEvent, slot: string): SentencePart {
  switch (slot) {
    case "actor":
      return event.actor ? { text: event.actor.name, names: slot } : { text: "Fieldcase" };
    case "case":
      return event.case ? { text: event.case.code, names: slot } : { text: "a case" };
    case "user":
    case "device":
    case "app":
      return event[slot] ? { text: event[slot].name, names: slot } : { text: unnamed[slot] };
    default:
      return { text: String(event.detail[slot] ?? "?") };
  }
}

/** The details that the sentence leaves out, such as "Min app version: 2.1". */
export function furtherDetails({ action, detail }: AuditEvent): string[] {
  return Object.entries(detail)
    .filter(([key, value]) => value !== undefined && !sentences[action]?.includes(`{${key}}`))
    .map(([key, value]) => `${inWords(key)}: ${detailText(value)}`);
}

function detailText(value: AuditDetail[string]): string {
  if (typeof value === "boolean") return value ? "yes" : "no";
  return (Array.isArray(value) ? value.join(", ") : String(value ?? "")) || "none";
}

/** "held_edit" and "heldEdit" both give "Held edit". */
export function inWords(name: string): string {
  const words = name.replace(/_|(?=[A-Z])/g, " ").toLowerCase();
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** "case.published" names itself, and "case" every action on cases. */
export function actionsNamed(name: string): AuditAction[] {
  return auditActions.filter((action) => action === name || action.startsWith(`${name}.`));
}

export const auditGroups: string[] = [
  ...new Set(auditActions.map((action) => action.slice(0, action.indexOf(".")))),
];
