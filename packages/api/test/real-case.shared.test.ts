import { expect, test } from "vitest";
import { startServer } from "./harness/index.ts";
import { readShared, readSharedJson } from "./harness/shared-data.ts";

test("a real case goes from two devices through review to a second version", async () => {
  const server = await startServer();
  const admin = await server.phone("admin");
  const configuration = readSharedJson("wocat/technologies.configuration.json");
  const dashboard = await server.browser(admin.user);
  const imported = await dashboard.mutate("configurations.import", { configuration });
  expect(imported.data.warnings).toEqual([]);
  const phone = await server.phone();
  const tablet = await server.phone(phone.user);

  const original = readSharedJson("wocat/contour-trench-bund.case.json");
  const created = await phone.create("technologies", original);
  expect(created).toMatchObject({ code: "technologies_1", name: "Contour Trench Bund" });
  expect((await tablet.read(created)).data).toEqual(original);

  const photo = readShared("images/Landscape_6.jpg");
  const form = new FormData();
  form.set("file", new Blob([photo]), "trench.jpg");
  const image = (await phone.post("/images", form)).body;
  await phone.patch(created, { qg_image: { image: image.id } });
  expect((await admin.get(`/images/${image.id}`)).bytes.equals(photo)).toBe(true);

  const named = (en) => ({ ...original, qg_name: { ...original.qg_name, name: { en } } });
  const merged = (await tablet.upload(created, named("Trench bund"))).body;
  expect(merged.outcome).toBe("merged");
  expect(merged.case.data).toEqual({ ...named("Trench bund"), qg_image: { image: image.id } });

  const clash = (await phone.upload(created, named("Contour bund"))).body;
  expect(clash).toMatchObject({
    title: "Newer version exists.",
    conflicts: [{ path: "/qg_name/name/en" }],
  });

  const submitted = (await tablet.step("submit", merged.case)).body.case;
  const moved = { qg_location: { country: "Tajikistan" } };
  expect((await tablet.patch(submitted, moved)).body.title).toBe(
    "Case under review. Can't be updated",
  );

  const published = (await admin.step("publish", submitted)).body.case;
  expect((await tablet.patch(published, moved)).body.case).toMatchObject({
    version: 2,
    activeVersion: 1,
    status: "draft",
  });
  expect((await phone.read(created, "?version=active")).data).toEqual(merged.case.data);
  expect((await phone.read(created)).data.qg_location.country).toBe("Tajikistan");
});
