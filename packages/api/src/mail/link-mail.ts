import type { LinkKind } from "@fieldcase/core";
import type { Mail } from "./mailer.ts";

type Letter = {
  kind: Exclude<LinkKind, "setup">;
  user: { name: string; email: string };
  url: string;
  expiresAt: Date;
};

const wordings = {
  invitation: {
    subject: "You are invited to Fieldcase",
    why: "An admin has made a Fieldcase account for you. Choose your password here:",
    otherwise: "If you did not expect this, you can ignore it.",
  },
  reset: {
    subject: "Choose a new Fieldcase password",
    why: "An admin has sent you this link to choose a new Fieldcase password:",
    otherwise: "If you did not expect this, ask your admin.",
  },
  forgotten: {
    subject: "Choose a new Fieldcase password",
    why: "Somebody asked to reset your Fieldcase password. Choose a new one here:",
    otherwise: "If that was not you, ignore this mail. Your password stays as it is.",
  },
};

export function linkMail({ kind, user, url, expiresAt }: Letter): Mail {
  const { subject, why, otherwise } = wordings[kind];
  // A name must not be able to start a header, or a paragraph that reads as ours.
  const name = user.name.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, " ");
  const until = `The link works once, until ${expiresAt.toUTCString()}.`;
  return {
    to: { name, address: user.email },
    subject,
    text: `${[`Hello ${name},`, why, url, `${until} ${otherwise}`].join("\n\n")}\n`,
  };
}
