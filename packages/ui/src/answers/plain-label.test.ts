// biome-ignore-all lint/suspicious/noTemplateCurlyInString: this is how labels quote answers
import { expect, test } from "vitest";
import { plainLabel } from "./plain-label.ts";

test.each([
  ["## Plot **${plot_id}**", "Plot ${plot_id}"],
  ['<span style="color:red"><b>Stop</b> here</span><br>_now_', "Stop here\nnow"],
  ["See [the guide](https://example.org/a_b_c)", "See the guide (https://example.org/a_b_c)"],
])("%s reads as text", (styled, plain) => expect(plainLabel(styled)).toBe(plain));

test.each(["2 * 3 * 4", "${_a_} and tree_id_2", "# of trees", "a < b > c", "<script>x</script>"])(
  "%s stays as it is",
  (text) => expect(plainLabel(text)).toBe(text),
);
