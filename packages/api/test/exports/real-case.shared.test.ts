import { expect, test } from "vitest";
import { startServer } from "../harness/index.ts";
import { readSharedJson } from "../harness/shared-data.ts";
import { answerReaders, exported, unzip } from "./read-back.ts";

test("an independent reader gets a real case back from each format", async () => {
  const configuration = readSharedJson("wocat/technologies.configuration.json");
  const original = readSharedJson("wocat/contour-trench-bund.case.json");
  const server = await startServer({ configurations: [configuration] });
  const phone = await server.phone();
  await phone.create("technologies", original);
  // SheetJS turns CR LF into LF as it reads, so the carriage returns are counted in the XML.
  const text = JSON.stringify(original);
  const withLineFeeds = JSON.parse(text.replaceAll("\\r\\n", "\\n"));
  const xml = Object.values(unzip(await exported(phone, "technologies", "format=xlsx"))).join("");
  expect(xml.split("&#13;")).toHaveLength(text.split("\\r").length);

  for (const [format, read] of Object.entries(answerReaders)) {
    const bytes = await exported(phone, "technologies", `format=${format}`);
    expect
      .soft(read(configuration.fields, bytes), format)
      .toEqual([format === "xlsx" ? withLineFeeds : original]);
  }
});
