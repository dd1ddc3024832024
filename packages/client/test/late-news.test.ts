import { casePath, password, startServer, succeeded } from "@fieldcase/api/testing";
import { expect, test } from "vitest";
import { Client, memoryStorage } from "../src/index.ts";

const fields = ["name", "depth", "note"].map((key) => ({ key, type: "text" }));
const wells = { code: "wells", edition: "1", title: "Wells", languages: ["en"], fields };

async function phoneWithWell() {
  const server = await startServer({ configurations: [wells] });
  const office = await server.phone("reviewer");
  const beforeFeed = [];
  const phone = new Client({
    url: server.url,
    clientId: server.app.clientId,
    clientSecret: server.app.clientSecret,
    storage: memoryStorage(),
    async fetch(url, init) {
      if (url.includes("/changes")) await beforeFeed.shift()?.();
      return fetch(url, init);
    },
  });
  await phone.signIn({ email: (await server.addUser()).email, password });
  await phone.sync();
  const well = await phone.create("wells", { name: "North" });
  await phone.sync();
  return { phone, office, well, beforeFeed };
}

test("a submit waits with its edit while the case is in the trash, and goes out with it", async () => {
  const { phone, office, well } = await phoneWithWell();
  await phone.edit(well.id, { from: well.data, to: { name: "North", depth: "12" } });
  await phone.submit(well.id);
  succeeded(await office.delete(casePath(well)));
  await phone.sync();
  expect(await phone.case(well.id)).toMatchObject({ state: { kind: "held" }, submitting: true });

  succeeded(await office.post(casePath(well, "/restore")));
  await phone.retry(well.id);
  await phone.sync();
  expect(await office.read(well)).toMatchObject({ status: "submitted", data: { depth: "12" } });
});

test("an answer typed over one that the form never showed is a conflict, also as a held edit closes", async () => {
  const { phone, office, well, beforeFeed } = await phoneWithWell();
  let onScreen = well.data;
  async function type(answers) {
    const from = onScreen;
    onScreen = { ...from, ...answers };
    await phone.edit(well.id, { from, to: onScreen });
  }
  await type({ depth: "12" });
  succeeded(await office.patch(await office.read(well), { name: "From the office" }));
  await phone.sync();
  succeeded(await office.step("submit", await office.read(well)));
  await type({ note: "Dry" });
  await phone.sync();

  succeeded(await office.step("return", await office.read(well), { comment: "Go on." }));
  const [{ id, revision }] = succeeded(await office.get(casePath(well, "/held-edits"))).heldEdits;
  const resolve = casePath(well, `/held-edits/${id}/resolve`);
  succeeded(await office.post(resolve, { revision, choices: {} }));
  beforeFeed.push(() => type({ name: "From the phone" }));
  await phone.sync();

  expect((await office.read(well)).data.name).toBe("From the office");
  expect((await phone.case(well.id)).state).toMatchObject({
    kind: "conflict",
    conflicts: [{ path: "/name", mine: "From the phone", theirs: "From the office" }],
  });
});
