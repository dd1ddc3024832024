import { devices } from "@fieldcase/db";
import { sql } from "drizzle-orm";
import { batched } from "../database/batched.ts";
import { listOf, preparedSql, rowsOf } from "../database/prepared.ts";

/** A device as its token was judged, and the expiry that this use gives it. */
type Sighting = { device: { id: string; signedInAt: Date; expiresAt: Date }; expiresAt: Date };

const seen = rowsOf("seen", {
  id: "uuid",
  signedInAt: "timestamptz",
  expiresAt: "timestamptz",
  next: "timestamptz",
});

const update = preparedSql(sql`
  with free as (
    select devices.id, ${seen.next} from ${devices} join ${seen.table} on ${seen.id} = devices.id
    where devices.signed_out_at is null
      and devices.signed_in_at = ${seen.signedInAt} and devices.expires_at = ${seen.expiresAt}
    for no key update of devices skip locked
  )
  update ${devices} set expires_at = free.next, last_seen_at = ${sql.placeholder("now")}
  from free where devices.id = free.id
  returning devices.id`);

/**
 * Extends a sign-in, as nearly every sync's first request does. It waits for nobody, and gives
 * false for a device that has changed since it was read, or that somebody is changing.
 */
export const markSeen = batched(async ({ db, clock }, sightings: readonly Sighting[]) => {
  const times = (of: (sighting: Sighting) => Date) =>
    listOf(sightings.map((sighting) => of(sighting).toISOString()));
  const rows = await update(db, {
    id: listOf(sightings.map(({ device }) => device.id)),
    signedInAt: times(({ device }) => device.signedInAt),
    expiresAt: times(({ device }) => device.expiresAt),
    next: times(({ expiresAt }) => expiresAt),
    now: clock.now().toISOString(),
  });
  const marked = new Set(rows.flat());
  return sightings.map(({ device }) => marked.has(device.id));
});
