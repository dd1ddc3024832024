import { expect, test } from "vitest";
import { actionsNamed, furtherDetails, sentenceOf, sentenceParts } from "./sentence.ts";

const named = (name) => ({ id: name, name });
const event = (action, facts = {}) => ({ action, detail: {}, ...facts });

test("a sentence's parts say what they name", () => {
  const revoked = event("device.revoked", {
    actor: named("Rui"),
    device: named("Pixel"),
    user: named("Ana"),
  });
  expect(sentenceParts(revoked)).toEqual([
    { text: "Rui", names: "actor" },
    { text: " revoked " },
    { text: "Pixel", names: "device" },
    { text: " of " },
    { text: "Ana", names: "user" },
  ]);
});

test("a name that looks like a placeholder stays as it is", () => {
  const added = event("user.added", { actor: named("{user}"), user: named("$& {actor}") });
  expect(sentenceOf(added)).toBe("{user} added $& {actor}");
});

test("an event that names nothing, or has an unknown action, still reads", () => {
  expect(sentenceOf(event("device.revoked"))).toBe("Fieldcase revoked a device of somebody");
  expect(sentenceOf(event("image.purged", { actor: named("Ada") }))).toBe("Ada: image.purged");
});

test("details are told in words, unless the sentence holds them", () => {
  const detail = {
    edition: "2",
    configuration: "wells",
    maxDevices: null,
    isPublic: true,
    origins: ["a", "b"],
  };
  const imported = event("configuration.imported", { actor: named("Ada"), detail });
  expect(sentenceOf(imported)).toBe("Ada imported edition 2 of wells");
  expect(furtherDetails(imported)).toEqual([
    "Max devices: none",
    "Is public: yes",
    "Origins: a, b",
  ]);
});

test("a group's name stands for its actions, and a part of a word for none", () => {
  expect(actionsNamed("held_edit")).toEqual(["held_edit.resolved", "held_edit.discarded"]);
  expect(actionsNamed("case.published")).toEqual(["case.published"]);
  expect(actionsNamed("cas")).toEqual([]);
});
