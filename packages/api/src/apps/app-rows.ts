import { apps } from "@fieldcase/db";
import { eq } from "drizzle-orm";
import { Problem } from "../errors/problem.ts";
import type { Services } from "../services.ts";

export type AppRow = typeof apps.$inferSelect;

export type AppView = Omit<AppRow, "suspendedAt" | "createdAt"> & {
  suspendedAt: string | null;
  createdAt: string;
};

export function appView(row: AppRow): AppView {
  const suspendedAt = row.suspendedAt?.toISOString() ?? null;
  return { ...row, suspendedAt, createdAt: row.createdAt.toISOString() };
}

export async function loadApp({ db }: Services, id: string): Promise<AppRow> {
  return found(await db.select().from(apps).where(eq(apps.id, id)));
}

/** Admins who act on one app queue here, so each event tells what its act really changed. */
export async function loadAppForWrite({ db }: Services, id: string): Promise<AppRow> {
  return found(await db.select().from(apps).where(eq(apps.id, id)).for("no key update"));
}

/** Waits for an admin's act on the app, and keeps the next one waiting until this commits. */
export async function holdApp({ db }: Services, id: string): Promise<AppRow> {
  return found(await db.select().from(apps).where(eq(apps.id, id)).for("share"));
}

function found([row]: AppRow[]): AppRow {
  if (!row) throw new Problem("not_found", "There is no such app. List the apps first.");
  return row;
}
