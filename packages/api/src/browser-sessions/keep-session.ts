import { browserSessions } from "@fieldcase/db";
import { eq } from "drizzle-orm";
import type { Services } from "../services.ts";

/** False where the session was revoked since this request began; else it lasts the transaction. */
export async function keepSession({ db }: Services, id: string): Promise<boolean> {
  const kept = await db
    .select()
    .from(browserSessions)
    .where(eq(browserSessions.id, id))
    .for("key share");
  return kept.length > 0;
}
