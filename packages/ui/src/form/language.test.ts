import { expect, test } from "vitest";
import { labelLanguage, languageAttributes } from "./language.ts";

test.each([
  ["fr-CH", { lang: "fr-CH", dir: "ltr" }],
  ["ar", { lang: "ar", dir: "rtl" }],
  ["Pashto (ps)", { lang: "ps", dir: "rtl" }],
  ["pa_Arab", { lang: "pa-Arab", dir: "rtl" }],
  ["English", { dir: "auto" }],
  ["<script>", { dir: "auto" }],
])("text in %s is marked %j", (language, attributes) => {
  expect(languageAttributes(language)).toEqual(attributes);
});

test("a label without a translation is marked with the language that stands in", () => {
  expect(labelLanguage({ en: "Name", ar: "الاسم" }, "ar")).toBe("ar");
  expect(labelLanguage({ en: "Name", ar: "" }, "ar")).toBe("en");
});
