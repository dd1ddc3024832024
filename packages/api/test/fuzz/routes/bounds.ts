import { render } from "./render.ts";

/** For each bound that the call's schema states: a request exactly at it, and one just past. */
export function boundsOf(call) {
  return Object.entries(call.schema.properties ?? {}).flatMap(([name, member]) =>
    (member.anyOf ?? [member]).flatMap(edgesOf).flatMap((values) => {
      const [at, past] = values.map((value) => render(call, { ...call.input, [name]: value }));
      // Node refuses so long an address by itself.
      return past.path.length < 15_000 ? [{ name, at, past }] : [];
    }),
  );
}

function edgesOf({ minimum, maximum, maxLength, maxItems, items }) {
  const item = items?.type === "object" ? { path: "/name", text: "Why?" } : "https://app.invalid";
  return [
    minimum !== undefined && [minimum, minimum - 1],
    maximum !== undefined && [maximum, maximum + 1],
    maxLength && [maxLength, maxLength + 1].map((length) => "x".repeat(length)),
    maxItems && [maxItems, maxItems + 1].map((length) => Array(length).fill(item)),
  ].filter(Boolean);
}

/** At the bound, a value may still be wrong in other ways, such as a text that is no email. */
export function isBoundKept(name, within, beyond) {
  const pattern = RegExp(`"path":"/${name}","message":.*?}`, "g");
  const [excused, complaints] = [within, beyond].map(({ text = "" }) => text.match(pattern) ?? []);
  const isRefused = beyond.status === 400 && complaints.some((one) => !excused.includes(one));
  return isRefused && !/Too (big|small)/.test(excused.join());
}
