import { expect, test } from "vitest";
import { casePath, succeeded, twoDevicesWithCase } from "./harness/index.ts";

async function office(policies = {}) {
  const scene = await twoDevicesWithCase({ name: "Still a draft" }, policies);
  async function step(device, name, seen, more = {}) {
    scene.server.clock.advance("1m");
    return succeeded(await device.step(name, seen, more)).case;
  }
  const submit = async (name, device = scene.phone) =>
    step(device, "submit", await device.create("bridges", { name }));
  return { ...scene, step, submit };
}

const queueOf = async (device, input = {}) => (await device.query("review.queue", input)).data;
const namesIn = async (device, stage) =>
  (await queueOf(device, { stage })).cases.map(({ name }) => name);

test("the queue pages from the longest waiting, and says who submitted and what is held", async () => {
  const { phone, reviewer, step, submit } = await office();
  const older = await phone.create("bridges", { name: "Begun first" });
  const first = await submit("Submitted first");
  await step(reviewer, "submit", older);
  await reviewer.delete(casePath(await submit("Trashed")));
  await submit("Submitted last");
  await phone.patch(first, { span: 3 });

  const page = await queueOf(reviewer, { limit: 2 });
  expect(page).toMatchObject({
    totals: { submitted: 3, returned: 0 },
    cases: [
      {
        id: first.id,
        openHeldEdits: 1,
        step: { user: { id: phone.user.id }, createdAt: first.updatedAt },
      },
      { id: older.id, openHeldEdits: 0, step: { user: { id: reviewer.user.id } } },
    ],
  });
  expect(await queueOf(reviewer, { limit: 2, cursor: page.cursor })).toMatchObject({
    cases: [{ name: "Submitted last" }],
    cursor: null,
  });
});

test("a returned case waits for its author through edits, until it is submitted again", async () => {
  const { phone, reviewer, step, submit } = await office();
  const [mill, ford] = [await submit("Mill"), await submit("Ford")];
  await step(reviewer, "return", ford, { comment: "No" });
  const comments = [{ path: "/span", text: "In metres?" }];
  const returned = await step(reviewer, "return", mill, { comment: "Nearly", comments });
  const fixed = (await phone.patch(returned, { span: 4 })).body.case;

  const { cursor } = await queueOf(phone, { stage: "returned", limit: 1 });
  expect((await queueOf(phone, { stage: "returned", cursor })).cases).toMatchObject([
    { name: "Mill", step: { user: { id: reviewer.user.id }, comments: 2 } },
  ]);

  const active = await step(reviewer, "publish", await step(phone, "submit", fixed));
  expect((await phone.patch(active, { span: 5 })).body.case.status).toBe("draft");
  expect(await namesIn(phone, "returned")).toEqual(["Ford"]);
});

test("a member waits on their own cases, and on the team's that they submitted", async () => {
  const { server, phone, reviewer, step, submit } = await office({ visibility: "team" });
  const colleague = await server.phone("member");
  await submit("Mine");
  await submit("Theirs", colleague);
  await step(phone, "submit", await colleague.create("bridges", { name: "Finished for them" }));
  expect(await namesIn(phone, "submitted")).toEqual(["Mine", "Finished for them"]);
  expect((await queueOf(phone)).totals.submitted).toBe(2);
  expect((await queueOf(reviewer)).totals.submitted).toBe(3);
});

test("a case that was handed away leaves its submitter's queue", async () => {
  const { server, phone, submit } = await office();
  const heir = await server.phone("member");
  succeeded(await phone.post(casePath(await submit("Mill"), "/hand-over"), { user: heir.user.id }));
  expect(await namesIn(phone, "submitted")).toEqual([]);
  expect(await namesIn(heir, "submitted")).toEqual(["Mill"]);
});

test("the next case is the one behind, and a skipped one comes up last", async () => {
  const { reviewer, step, submit } = await office();
  const [skipped, second, third] = [await submit("A"), await submit("B"), await submit("C")];
  async function nextAfterPublishing(seen) {
    const { configuration, id } = await step(reviewer, "publish", seen);
    return (await reviewer.query("review.next", { configuration, id })).data.case;
  }
  expect(await nextAfterPublishing(second)).toMatchObject({ name: "C" });
  expect(await nextAfterPublishing(third)).toMatchObject({ name: "A" });
  expect(await nextAfterPublishing(skipped)).toBeNull();
});

test("revisions page from either end", async () => {
  const { phone, bridge } = await twoDevicesWithCase();
  await phone.step("submit", (await phone.patch(bridge, { span: 1 })).body.case);
  const read = async (query) =>
    succeeded(await phone.get(casePath(bridge, `/revisions?limit=2${query}`)));
  const newest = await read("&order=newest");
  const pages = [await read(""), newest, await read(`&order=newest&cursor=${newest.cursor}`)];
  const numbers = pages.map(({ revisions }) => revisions.map(({ revision }) => revision));
  expect(numbers).toEqual([[1, 2], [3, 2], [1]]);
});
