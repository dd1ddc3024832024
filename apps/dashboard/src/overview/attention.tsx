import type { ReactNode } from "react";
import { type User, useCurrentUser } from "../account/current-user.ts";
import type { Outputs } from "../api/trpc.ts";
import { casePath, caseTitle } from "../cases/case.ts";
import { heldEditPath } from "../held-edits/held-edit.ts";
import { reasons } from "../held-edits/wording.ts";
import { type Work, WorkCard } from "./work-card.tsx";

type Waiting = Outputs["overview"]["attention"];

/** A role's main kinds of work keep their place when empty. The others show only when needed. */
export function Attention(props: { waiting: Waiting; hideEmpty: boolean }): ReactNode {
  const { waiting, hideEmpty } = props;
  const user = useCurrentUser();
  const [devices, drafts] = [devicesWork(waiting), draftsWork(waiting, user)];
  const ordered = waiting.review.stage === "submitted" ? [devices, drafts] : [drafts, devices];
  const shown = [reviewWork(waiting), heldWork(waiting), ...ordered].filter(
    ({ total }, place) => total > 0 || (place < 3 && !hideEmpty),
  );
  if (shown.length === 0) return null;
  return (
    <div
      className={`grid grid-cols-1 gap-4 ${shown.length === 3 ? "xl:grid-cols-3" : "md:grid-cols-2"}`}
    >
      {shown.map((work) => (
        <WorkCard key={work.title} {...work} />
      ))}
    </div>
  );
}

function reviewWork({ review: { stage, total, items } }: Waiting): Work {
  const look =
    stage === "submitted"
      ? { title: "To review", empty: "Nothing waits for review.", verb: "Submitted" }
      : { title: "Returned to you", empty: "Nothing to fix.", verb: "Returned" };
  return {
    title: look.title,
    empty: look.empty,
    href: "/review",
    total,
    tone: stage === "submitted" ? "info" : "warning",
    items: items.map((one) => ({
      id: one.id,
      href: casePath(one),
      title: caseTitle(one),
      detail: `${look.verb} by ${one.step.user.name}`,
      time: one.step.createdAt,
    })),
  };
}

function heldWork({ review, heldEdits: { total, items } }: Waiting): Work {
  return {
    title: review.stage === "submitted" ? "Held edits" : "Your held edits",
    empty: "No edit is being held.",
    href: "/conflicts",
    total,
    tone: "danger",
    items: items.map((one) => ({
      id: one.id,
      href: heldEditPath(one),
      title: caseTitle(one.case),
      detail: `${one.author.name} · ${reasons[one.reason].label}`,
      time: one.createdAt,
    })),
  };
}

function draftsWork({ drafts: { total, items } }: Waiting, { id, role }: User): Work {
  return {
    title: "Your drafts",
    empty: "Nothing is left unfinished.",
    href: role === "member" ? "/cases?status=draft" : `/cases?status=draft&owner=${id}`,
    total,
    tone: "neutral",
    items: items.map((one) => ({
      id: one.id,
      href: casePath(one),
      title: caseTitle(one),
      detail: one.code,
      time: one.updatedAt,
    })),
  };
}

function devicesWork({ devices: { total, items, silentAfterDays } }: Waiting): Work {
  return {
    title: "Devices to check",
    empty: `None is flagged, or silent for over ${silentAfterDays} days.`,
    href: "/devices",
    total,
    tone: "warning",
    items: items.map((one) => ({
      id: one.id,
      href: `/devices/${one.id}`,
      title: one.name,
      detail: `${one.isFlagged ? "Token possibly copied" : "Silent"} · ${one.userName}`,
      time: one.lastSeenAt,
      warning: one.isFlagged ? "Flagged" : undefined,
    })),
  };
}
