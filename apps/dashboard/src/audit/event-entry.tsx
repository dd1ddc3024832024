import { type AuditEvent, furtherDetails, type SentencePart, sentenceParts } from "@fieldcase/core";
import { RelativeTime, toneClasses } from "@fieldcase/ui";
import { clsx } from "clsx";
import Link from "next/link";
import type { ReactNode } from "react";
import { useCurrentUser } from "../account/current-user.ts";
import { casePath } from "../cases/case.ts";
import { lookOf } from "./event-look.ts";

const linkClass = "underline decoration-line-strong underline-offset-2 hover:decoration-ink";

/** `deviceId` is the device whose page this is, which needs no link to itself. */
type Props = { event: AuditEvent; deviceId?: string };

export function EventEntry({ event, deviceId }: Props): ReactNode {
  const isAdmin = useCurrentUser().role === "admin";
  const { icon: Icon, tone = "neutral" } = lookOf(event.action);
  const { actorDevice, address, reason } = event;

  function hrefOf(names: NonNullable<SentencePart["names"]>): string | undefined {
    const id = event[names]?.id;
    if (names === "case") return event.case ? casePath(event.case) : undefined;
    if (names === "device") return id === deviceId ? undefined : `/devices/${id}`;
    return isAdmin ? `/audit?${names === "app" ? "app" : "person"}=${id}` : undefined;
  }
  const sentence = sentenceParts(event).map(({ text, names }) =>
    names ? <Name key={names} text={text} href={hrefOf(names)} /> : text,
  );
  const isElsewhere = actorDevice && ![deviceId, event.device?.id].includes(actorDevice.id);
  const notes = [
    ...furtherDetails(event).map((detail) => <bdi key={detail}>{detail}</bdi>),
    isElsewhere && (
      <span key="device">
        Using <Name text={actorDevice.name} href={`/devices/${actorDevice.id}`} />
      </span>
    ),
    address && <span key="address">From {address}</span>,
  ].filter(Boolean);

  return (
    <li className="flex gap-3 px-3 py-2.5 sm:px-4">
      <span
        className={clsx("grid size-6 shrink-0 place-items-center rounded-full", toneClasses[tone])}
      >
        <Icon className="size-3" />
      </span>
      <div className="flex min-w-0 flex-1 gap-x-6 gap-y-0.5 pt-0.5 max-sm:flex-col">
        <div className="wrap-anywhere grid min-w-0 flex-1 justify-items-start gap-0.5">
          <p>{sentence}</p>
          {reason && (
            <blockquote
              dir="auto"
              className="my-0.5 whitespace-pre-wrap rounded-md bg-canvas px-2.5 py-1.5"
            >
              {reason}
            </blockquote>
          )}
          {notes.length > 0 && <p className="flex flex-wrap gap-x-3 text-muted text-xs">{notes}</p>}
        </div>
        <span className="text-muted text-xs leading-5">
          <RelativeTime time={event.at} />
        </span>
      </div>
    </li>
  );
}

function Name({ text, href }: { text: string; href?: string }) {
  const name = <bdi className="font-medium">{text}</bdi>;
  if (!href) return name;
  return (
    <Link href={href} prefetch={false} className={linkClass}>
      {name}
    </Link>
  );
}
