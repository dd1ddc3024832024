import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { startServer } from "./harness/index.ts";
import { readShared, readSharedJson, sharedData } from "./harness/shared-data.ts";

const asSets = (data) => ({ ...data, ...(data.uses && { uses: data.uses.toSorted() }) });

test("every merge scenario ends as it should", async () => {
  const server = await startServer({
    configurations: [readSharedJson("merge/wells.configuration.json")],
  });
  const phone = await server.phone();
  const scenarios = readSharedJson("merge/scenarios.json");
  expect(scenarios.length).toBeGreaterThan(0);
  for (const { name, base, theirs, mine, merged, conflicts } of scenarios) {
    const well = await phone.create("wells", base);
    await phone.upload(well, theirs);
    const { body } = await phone.upload(well, mine);
    expect(
      body.conflicts?.map(({ path }) => path),
      name,
    ).toEqual(conflicts);
    expect(asSets((await phone.read(well)).data), name).toEqual(asSets(merged ?? theirs));
  }
});

test("every valid JSON text comes back equal", async () => {
  const phone = await (
    await startServer({ configurations: [{ code: "notes", edition: "1" }] })
  ).phone();
  const files = readdirSync(new URL("json", sharedData));
  expect(files).toHaveLength(95);
  for (const file of files) {
    const text = readShared(`json/${file}`).toString();
    const { status, body } = await phone.post("/cases/notes", `{"data":{"value":${text}}}`);
    expect(status, file).toBe(201);
    // As text, since JSON has one zero.
    expect(JSON.stringify((await phone.read(body.case)).data.value), file).toBe(
      JSON.stringify(JSON.parse(text)),
    );
  }
});
