import { permissionTable } from "../../permissions/table.ts";
import { buildWorld } from "../../permissions/world.ts";
import { startCappedServer } from "../process/capped-server.ts";
import { allowedCalls } from "./calls.ts";
import { grantCalls } from "./grants.ts";
import { moreRows } from "./more-rows.ts";
import { takeSnapshot } from "./snapshot.ts";

/** A capped server with something for every call to act on, and the valid calls. */
export async function setStage() {
  const { server: maker, callers, things } = await buildWorld({ now: new Date() });
  const table = [...permissionTable(things), ...(await moreRows(maker, things))];
  const grants = grantCalls(maker, await maker.browser("member"));
  const restore = await takeSnapshot(maker.db);
  const server = await startCappedServer(maker);
  const calls = [...(await allowedCalls(table, callers, server.url)), ...grants];

  const { draft, submitted, trashed, held, app, member } = things;
  const known = {
    ids: [
      ...[draft, submitted, trashed, app, member].map(({ id }) => id),
      ...[held.heldEditId, things.colleague, things.device, things.image, things.upload],
    ],
    words: [
      ...["bridges", "orchards", "notes", "1", "2", "fr", "site", "outline", "orchard", "case"],
      ...["bridges_1", "bridges_0", "bridges_2147483648", `bridges_${"9".repeat(30)}`],
      ...[member.email, app.clientId],
    ],
  };
  return { server, services: maker.services, calls, known, restore };
}
