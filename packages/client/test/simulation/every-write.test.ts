import { password, startServer } from "@fieldcase/api/testing";
import { photo } from "@fieldcase/api/testing/pictures";
import { createRandom } from "@fieldcase/api/testing/simulation";
import { expect, test } from "vitest";
import { memoryStorage } from "../../src/index.ts";
import { killed, startProcess } from "./process.ts";

const fields = [{ key: "photo", type: "image" }];
const wells = { code: "wells", edition: "1", title: "Wells", languages: ["en"], fields };

test("a case, its submit and its photo arrive once, whichever write of the sync is the last", async () => {
  const server = await startServer({ configurations: [wells], settings: { rateLimit: false } });
  const { url, app, clock } = server;
  const office = await server.phone("reviewer");
  const { email } = await server.addUser();
  const disk = memoryStorage();
  function start(killAt = Infinity) {
    let point = 0;
    const befalls = (fault) => fault.startsWith("killed") && ++point === killAt;
    const setup = { url, app, fetch, now: clock.now, random: createRandom(1), befalls, count() {} };
    return startProcess(setup, disk);
  }
  await start().run((client) => client.signIn({ email, password }).then(() => client.sync()));

  let kills = 0;
  for (; ; kills++) {
    const bytes = new Uint8Array(await photo());
    const well = await start().run(async (client) => {
      const { id } = await client.create("wells", { photo: await client.attachPhoto(bytes) });
      return client.submit(id);
    });
    if ((await start(kills + 1).run((client) => client.sync())) !== killed) break;

    const report = await start().run((client) => client.sync());
    expect(report).toMatchObject({ outcome: "done", unsent: 0, needAttention: 0 });
    const arrived = { revision: 2, status: "submitted", data: well.data };
    expect(await office.read(well)).toMatchObject(arrived);
    const image = await fetch(`${url}/api/v1/images/${well.data.photo}`, {
      headers: { "App-Token": office.appToken, Authorization: `Bearer ${office.userToken}` },
    });
    expect(new Uint8Array(await image.arrayBuffer())).toEqual(bytes);
  }
  // Both sides of: the upload and its answer, the submit and its answer, a page, a photo's two.
  expect(kills).toBeGreaterThanOrEqual(14);
});
