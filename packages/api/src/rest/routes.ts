import { z } from "zod";
import { peopleOutput } from "../case-people/schemas.ts";
import { caseOutput, casesOutput, lockView, writeOutput } from "../cases/schemas.ts";
import {
  caseSchemaOutput,
  configurationOutput,
  configurationsOutput,
} from "../configurations/schemas.ts";
import { deviceView, ownDevicesOutput, signInOutput } from "../devices/schemas.ts";
import { exportRoutes } from "../exports/routes.ts";
import { changesOutput } from "../feed/schemas.ts";
import { heldEditOutput, heldEditsOutput, inboxOutput } from "../held-edits/schemas.ts";
import { imageRoutes } from "../images/routes.ts";
import { revisionsOutput } from "../revisions/schemas.ts";
import { uploadRoutes } from "../uploads/routes.ts";
import { userView } from "../users/schemas.ts";
import { type BridgedRoute, type RawRoute, route } from "./route.ts";

const aCase = "/cases/{configuration}/{id}";

export const rawRoutes: RawRoute[] = [...exportRoutes, ...imageRoutes, ...uploadRoutes];

export const bridgedRoutes: BridgedRoute[] = [
  route("POST /sessions", "sessions.signIn", {
    summary: "Sign a device in",
    output: signInOutput,
    status: 201,
  }),
  route("DELETE /sessions/current", "sessions.signOut", { summary: "Sign this device out" }),
  route("DELETE /sessions", "sessions.signOutAll", { summary: "Sign all your devices out" }),
  route("GET /me", "users.me", {
    summary: "Who is calling",
    output: z.object({ user: userView, device: deviceView.nullable() }),
  }),
  route("GET /devices", "devices.listOwn", {
    summary: "List your signed-in devices",
    output: ownDevicesOutput,
  }),
  route("DELETE /devices/{id}", "devices.signOutOwn", { summary: "Sign one of your devices out" }),

  route("GET /configurations", "configurations.list", {
    summary: "List the configurations",
    output: configurationsOutput,
    hasEtag: true,
  }),
  route("GET /configurations/{code}", "configurations.get", {
    summary: "Read a configuration's newest edition",
    output: configurationOutput,
    hasEtag: true,
  }),
  route("GET /configurations/{code}/{edition}", "configurations.get", {
    summary: "Read one edition",
    operationId: "configurationsGetEdition",
    output: configurationOutput,
    hasEtag: true,
  }),
  route("GET /configurations/{code}/{edition}/schema", "configurations.schema", {
    summary: "Read the JSON Schema of one edition's answers",
    operationId: "configurationsSchemaOfEdition",
    output: caseSchemaOutput,
    hasEtag: true,
  }),
  // Not under the configuration, where `schema` could be an edition's name.
  route("GET /schemas/{code}", "configurations.schema", {
    summary: "Read the JSON Schema of the newest edition's answers",
    output: caseSchemaOutput,
    hasEtag: true,
  }),

  route("GET /cases/{configuration}", "cases.list", {
    summary: "List, filter and search cases",
    output: casesOutput,
  }),
  route("POST /cases/{configuration}", "cases.create", {
    summary: "Create a case",
    output: writeOutput,
    status: 201,
  }),
  route(`GET ${aCase}`, "cases.get", { summary: "Read a case", output: caseOutput, hasEtag: true }),
  route(`POST ${aCase}`, "cases.upload", {
    summary: "Upload an edit",
    example: { baseRevision: 1, patch: {} },
    output: writeOutput,
  }),
  route(`DELETE ${aCase}`, "cases.delete", { summary: "Move a case to the trash" }),
  route(`POST ${aCase}/restore`, "cases.restore", {
    summary: "Bring a case back from the trash",
    output: caseOutput,
  }),
  route(`POST ${aCase}/submit`, "cases.submit", {
    summary: "Submit for review",
    output: caseOutput,
  }),
  route(`POST ${aCase}/publish`, "cases.publish", { summary: "Publish", output: caseOutput }),
  route(`POST ${aCase}/return`, "cases.return", {
    summary: "Return with a comment",
    example: { revision: 1, comment: "Please check the depth." },
    output: caseOutput,
  }),

  route(`GET ${aCase}/revisions`, "revisions.list", {
    summary: "List a case's revisions",
    output: revisionsOutput,
  }),
  route(`GET ${aCase}/revisions/{revision}`, "revisions.get", {
    summary: "Read a case as it once was",
    output: caseOutput,
  }),
  route(`POST ${aCase}/revisions/{to}/revert`, "revisions.revert", {
    summary: "Bring an old revision back as a new one",
    output: writeOutput,
  }),

  route(`GET ${aCase}/people`, "casePeople.list", {
    summary: "List the people on a case",
    output: peopleOutput,
  }),
  route(`PUT ${aCase}/people/{user}`, "casePeople.add", {
    summary: "Add a person to a case",
    output: peopleOutput,
  }),
  route(`DELETE ${aCase}/people/{user}`, "casePeople.remove", {
    summary: "Take a person off a case",
  }),
  route(`POST ${aCase}/hand-over`, "casePeople.handOver", {
    summary: "Give a case a new owner",
    output: peopleOutput,
  }),

  route("GET /changes", "changes.list", {
    summary: "Follow the change feed",
    output: changesOutput,
  }),

  route("GET /held-edits", "heldEdits.inbox", {
    summary: "List held edits across cases",
    output: inboxOutput,
  }),
  route(`GET ${aCase}/held-edits`, "heldEdits.list", {
    summary: "List a case's open held edits",
    output: heldEditsOutput,
  }),
  route(`POST ${aCase}/held-edits/{heldEditId}/preview`, "heldEdits.preview", {
    summary: "See what resolving would store",
    output: heldEditOutput,
  }),
  route(`POST ${aCase}/held-edits/{heldEditId}/resolve`, "heldEdits.resolve", {
    summary: "Resolve or discard a held edit",
    example: { revision: 2, choices: { "/name": "mine" } },
    output: writeOutput,
  }),

  route(`PUT ${aCase}/lock`, "locks.take", {
    summary: "Take or extend the lock",
    output: z.object({ lock: lockView }),
  }),
  route(`DELETE ${aCase}/lock`, "locks.release", { summary: "Release or break the lock" }),
];
