import { randomUUID } from "node:crypto";
import { expect, test } from "vitest";
import { bridges, casePath, startServer, succeeded } from "./harness/index.ts";
import { formWith, photo } from "./harness/pictures.ts";

async function ownerWithImage(policies = {}) {
  const server = await startServer({ configurations: [{ ...bridges, ...policies }] });
  const owner = await server.phone();
  const other = await server.phone();
  const reviewer = await server.phone("reviewer");
  const addImage = async () => succeeded(await owner.post("/images", formWith(await photo())));
  return { server, owner, other, reviewer, addImage, image: await addImage() };
}

test("an image is its owner's alone until a case shows it to that case's readers", async () => {
  const { server, owner, other, reviewer, image } = await ownerWithImage();
  expect((await reviewer.get(image.url)).status).toBe(404);

  await owner.create("bridges", { photo: image.id.toUpperCase() });

  const dashboard = await server.browser("reviewer");
  expect((await dashboard.request("GET", image.url)).status).toBe(200);
  expect((await reviewer.get(image.url)).status).toBe(200);
  const unknown = await other.get(`/images/${randomUUID()}`);
  expect(await other.get(image.url)).toMatchObject({ status: 404, body: unknown.body });
  expect((await other.get(`${image.url}?size=thumb`)).status).toBe(404);
});

test("an id named before its picture arrives is kept for whoever named it", async () => {
  const { owner, other, reviewer } = await ownerWithImage();
  const id = randomUUID();
  await owner.create("bridges", { photo: id });
  expect((await reviewer.get(`/images/${id}`)).status).toBe(404);

  expect((await other.put(`/images/${id}`, await photo())).body.code).toBe("image_id_taken");
  expect((await owner.put(`/images/${id}`, await photo())).status).toBe(201);

  expect((await reviewer.get(`/images/${id}`)).status).toBe(200);
});

test("naming somebody else's image does not reveal it, even after a reviewer's edit", async () => {
  const { owner, other, reviewer, image } = await ownerWithImage();
  await owner.create("bridges", { photo: image.id });

  const copy = await other.create("bridges", { photo: image.id });
  expect((await other.get(image.url)).status).toBe(404);

  succeeded(await reviewer.upload(copy, { photo: image.id, span: 3 }));
  expect((await other.get(image.url)).status).toBe(404);
});

test("nor does a reviewer reveal it by applying the held edit that names it", async () => {
  const { owner, other, reviewer, image } = await ownerWithImage();
  await owner.create("bridges", { photo: image.id });
  const bridge = await other.create("bridges", { span: 1 });
  const { revision } = succeeded(await other.patch(bridge, { span: 2 })).case;
  const { heldEditId, conflicts } = (await other.patch(bridge, { span: 3, photo: image.id })).body;

  const resolve = casePath(bridge, `/held-edits/${heldEditId}/resolve`);
  succeeded(await reviewer.post(resolve, { revision, choices: { [conflicts[0].id]: "mine" } }));

  expect((await other.read(bridge)).data.photo).toBe(image.id);
  expect((await other.get(image.url)).status).toBe(404);
});

test("a text that a new edition makes an image is not the reviewer's to reveal or claim", async () => {
  const { server, owner, other, reviewer, image } = await ownerWithImage();
  await owner.create("bridges", { photo: image.id });
  const form = { code: "signs", edition: "1", title: "Signs" };
  await server.import({ ...form, fields: [{ key: "photo", type: "text" }] });
  const coming = randomUUID();
  const copy = await other.create("signs", { photo: image.id });
  const waiting = await other.create("signs", { photo: coming });
  await server.import({ ...form, edition: "2", fields: [{ key: "photo", type: "image" }] });

  succeeded(await reviewer.upload(copy, { photo: image.id.toUpperCase() }, { edition: "2" }));
  succeeded(await reviewer.upload(waiting, { photo: coming.toUpperCase() }, { edition: "2" }));

  expect((await other.get(image.url)).status).toBe(404);
  expect((await other.put(`/images/${coming}`, await photo())).status).toBe(201);
});

test("a reviewer sees the picture in a held edit", async () => {
  const { owner, reviewer, image } = await ownerWithImage();
  const bridge = await owner.create("bridges", { name: "Mill bridge" });
  succeeded(await owner.step("submit", bridge));

  expect((await owner.patch(bridge, { photo: image.id })).body.code).toBe("case_under_review");

  expect((await reviewer.get(image.url)).status).toBe(200);
});

test("a case in the trash shows its image to reviewers but not to the team", async () => {
  const { owner, other, reviewer, image } = await ownerWithImage({ visibility: "team" });
  const bridge = await owner.create("bridges", { photo: image.id });
  expect((await other.get(image.url)).status).toBe(200);

  succeeded(await owner.delete(casePath(bridge)));

  expect((await other.get(image.url)).status).toBe(404);
  expect((await reviewer.get(image.url)).status).toBe(200);
  await other.create("bridges", { photo: image.id });
  expect((await other.get(image.url)).status).toBe(404);
});

test("a public case shows everybody the previews in its active version, and no more", async () => {
  const { server, owner, other, reviewer, image, addImage } = await ownerWithImage({
    visibility: "public",
  });
  const app = server.appOnly();
  const statuses = (...urls: string[]) =>
    Promise.all(urls.map(async (url) => (await app.get(`${url}?size=thumb`)).status));
  const publish = async (draft: Parameters<typeof owner.step>[1]) => {
    const submitted = succeeded(await owner.step("submit", draft)).case;
    return succeeded(await reviewer.step("publish", submitted)).case;
  };
  const bridge = await owner.create("bridges", { name: "Mill bridge", photo: image.id });
  expect(await statuses(image.url, `/images/${randomUUID()}`)).toEqual([401, 401]);

  const active = await publish(bridge);
  expect((await other.get(`${image.url}?size=large`)).status).toBe(200);
  expect((await other.get(image.url)).status).toBe(404);
  expect((await app.get(image.url)).body.code).toBe("authentication_required");

  const next = await addImage();
  const draft = succeeded(await owner.patch(active, { photo: next.id })).case;
  expect(await statuses(image.url, next.url)).toEqual([200, 401]);

  await publish(draft);
  expect(await statuses(image.url, next.url)).toEqual([401, 200]);

  succeeded(await reviewer.delete(casePath(bridge)));
  expect(await statuses(next.url)).toEqual([401]);
});

test("an app token alone neither uploads nor sees a published case that is not public", async () => {
  const { server, owner, reviewer, image } = await ownerWithImage();
  const bridge = await owner.create("bridges", { name: "Mill bridge", photo: image.id });
  succeeded(await reviewer.step("publish", succeeded(await owner.step("submit", bridge)).case));

  const answers = [
    await server.appOnly().get(`${image.url}?size=thumb`),
    await server.appOnly().post("/images", formWith(await photo())),
  ];

  for (const { body } of answers) expect(body.code).toBe("authentication_required");
});
