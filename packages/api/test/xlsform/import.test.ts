import { expect, test } from "vitest";
import { startServer } from "../harness/index.ts";
import { workbook } from "../harness/workbook.ts";

const survey = "type | name | label \n text | name | Name";

async function importer() {
  const server = await startServer();
  const admin = await server.browser("admin");
  const send = (sheets) =>
    admin.mutate("configurations.importFile", {
      name: "wells.xlsx",
      base64: workbook(sheets).toString("base64"),
    });
  return { server, send };
}

test("without a version, the same form changes nothing and a changed one is a new edition", async () => {
  const { server, send } = await importer();
  const first = (await send({ survey })).data;
  await (await server.phone()).create("wells", { name: "North well" });

  expect((await send({ survey: survey.replace("\n", "\n\n") })).data.effect).toBe("same");
  const { data } = await send({
    survey: `${survey}\n integer | depth | Depth \n audio | song | Song`,
  });
  expect(data).toMatchObject({
    effect: "follows",
    comparison: { from: first.configuration.edition },
    warnings: [expect.stringMatching(/^Sheet “survey”, row 4, column “type”: .*“audio”/)],
    remarks: [{ sheet: "survey", row: 4, question: ["Song"] }],
  });
});

test("errors that only the import finds are told by sheet and row too", async () => {
  const { send } = await importer();
  await send({ survey });
  const moved = await send({ survey: "type | name | moved_from \n\n text | title | nmae" });
  expect(moved.problem).toMatchObject({
    status: 422,
    detail: expect.stringMatching(/^Sheet “survey”, row 3: /),
    remarks: [{ sheet: "survey", row: 3 }],
  });
  const { problem } = await send({ survey, settings: "visibility \n everybody" });
  expect(problem.remarks).toMatchObject([
    { place: "Sheet “settings”, row 2, column “visibility”" },
  ]);
});
