import { sql } from "drizzle-orm";
import { expect, test } from "vitest";
import { twoDevicesWithCase } from "./harness/index.ts";

test("a write that PostgreSQL ends for a deadlock is told to try again, and then applies", async () => {
  const { server, phone, bridge } = await twoDevicesWithCase();
  await server.db.execute(sql`
    create function collide() returns trigger language plpgsql
    as $$ begin raise deadlock_detected; end $$`);
  await server.db.execute(sql`
    create trigger collide before insert on revisions execute function collide()`);
  const { status, headers } = await phone.patch(bridge, { span: 31 });
  expect([status, headers.get("Retry-After")]).toEqual([503, "1"]);

  await server.db.execute(sql`drop trigger collide on revisions`);
  expect((await phone.patch(bridge, { span: 31 })).body.case.revision).toBe(2);
});
