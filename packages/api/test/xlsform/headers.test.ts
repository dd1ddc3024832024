import { expect, test } from "vitest";
import { converted } from "./converted.ts";

test("questions above a second, wider header are not left out in silence", async () => {
  const { errors } = await converted({
    survey: `
      type    | name | label
      text    | town | Town
      type    | name | label | required
      integer | age  | Age   | yes`,
  });
  expect(errors).toEqual([expect.stringMatching(/^survey 3: Row 1 is a header too/)]);
});
