import { exportFormats } from "../../../src/index.ts";
import { succeeded } from "../../harness/index.ts";
import { naming, startUpload, tus, tusBytes } from "../../harness/tus.ts";
import { nextOrchards, notes, orchard, orchards } from "../forms/orchards.ts";
import { uuids } from "../mutation/texts.ts";
import { multipart, pictures } from "./pictures.ts";

/** Rows like those of the permission table, with inputs that lead further into the use cases. */
export async function moreRows(server, things) {
  const phone = await server.phone(things.member);
  await server.import(orchards);
  await server.import(notes);
  const cases = [await caseWithHistory(phone, "orchards"), await caseWithHistory(phone, "notes")];
  await server.import(nextOrchards);
  const files = await pictures();
  const [jpeg] = files;
  const upload = (await startUpload(phone, jpeg.length)).path.split("/").at(-1);
  const creation = { ...tusBytes(0), ...naming(uuids[2]), "Upload-Length": String(jpeg.length) };
  const comments = [{ path: "/name", text: "Spelling" }];
  const choices = { "/name": { value: "Vale orchard" } };
  const nextForm = { ...orchards, edition: "3" };

  // biome-ignore format: a row stays on one line
  return [
    ...cases.flatMap(({ configuration, id, heldEditId }) => [
      ["cases.create, POST cases/{configuration}", "writers", { configuration, edition: "1", data: orchard }],
      ["cases.upload, POST ~", "itsWriters", { configuration, id, baseRevision: 1, data: { ...orchard, n: 3 } }],
      ["POST ~", "itsWriters", { configuration, id, baseRevision: 2, patch: orchard, replaces: heldEditId }],
      ["POST ~/submit", "itsWriters", { configuration, id, revision: 2, comment: "Done", comments }],
      ["POST ~/held-edits/{heldEditId}/resolve", "itsOwner", { configuration, id, heldEditId, revision: 2, choices, patch: { rows: orchard.rows } }],
      ["POST ~/held-edits/{heldEditId}/preview", "itsOwner", { configuration, id, heldEditId, choices, patch: orchard }],
      ["heldEdits.get", "itsOwner", { heldEditId, corrections: { "/n": { value: 4 } } }],
      ["GET ~/revisions, GET ~/revisions/{revision}, GET ~/held-edits", "itsReaders", { configuration, id, revision: 1 }],
      ...exportFormats.map((format) => ["GET exports/{configuration}", "readers", { configuration, format, labels: true }]),
      ...["name", "code"].map((sort) => ["cases.list", "readers", { configuration, sort, q: "orchard" }]),
    ]),
    ["cases.list", "readers", { sort: "name" }],
    ["configurations.import", "admins", { configuration: nextForm }],
    ["configurations.import", "admins", { configuration: { ...orchards, code: "groves" } }],
    ["configurations.compare", "readers", { code: "orchards", from: "1", to: "2" }],
    ["GET schemas/{code}", "appOrUser", { code: "orchards" }],
    ["GET images/{id}", "itsReaders", { id: things.image, size: "thumb" }],
    ...files.map((body) => ["PUT images/{id}", "writers", { id: uuids[2], body }]),
    ["POST images", "writers", multipart(jpeg)],
    ["POST uploads", "writers", { body: jpeg, headers: creation }],
    ["PATCH uploads/{id}", "itsCreator", { id: upload, body: jpeg, headers: tusBytes(0) }],
    ["DELETE uploads/{id}", "itsCreator", { id: upload, headers: tus }],
  ];
}

/** At revision 2, with a held edit that clashes over the name. */
async function caseWithHistory(phone, configuration) {
  const first = await phone.create(configuration, orchard);
  const rows = [{ x: 3 }, ...orchard.rows];
  succeeded(
    await phone.patch(first, { name: "Old orchard", story: "Planted\nGrafted\nCut", rows }),
  );
  const { heldEditId } = (await phone.patch(first, { name: "New orchard" })).body;
  return { ...first, heldEditId };
}
