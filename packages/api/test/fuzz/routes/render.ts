import { formOf, percentEncoded } from "../mutation/inputs.ts";
import { oddValue } from "../mutation/values.ts";

const json = { "Content-Type": "application/json" };
const jsonBytes = (value) => Buffer.from(JSON.stringify(value) ?? "");

/** The request that makes a call with this input. */
export function render(call, input) {
  const [method, pattern] = call.name.split(" ");
  if (!pattern) return trpcRequest(call, call.name, input);
  const { headers, body } = call;
  const path = pattern.replace(/\{(\w+)\}/g, (_, name) => percentEncoded(input?.[name]));
  if (call.isForm) {
    const type = { "Content-Type": "application/x-www-form-urlencoded" };
    return { method, path, headers: { ...headers, ...type }, body: Buffer.from(formOf(input)) };
  }
  if (!body && ["POST", "PUT", "PATCH"].includes(method)) {
    return { method, path, headers: { ...headers, ...json }, body: jsonBytes(input) };
  }
  const rest = Object.entries(input ?? {}).filter(([name]) => !pattern.includes(`{${name}}`));
  const query = formOf(Object.fromEntries(rest));
  return { method, path: query ? `${path}?${query}` : path, headers, body };
}

/** The same procedure several times in one request, each call with an input from `nextInput`. */
export function renderBatch(random, call, nextInput) {
  const size = random.pick([1, 2, 2, 3, 3, 4, 26]);
  const names = Array.from({ length: size }, () =>
    random.chance(0.85) ? call.name : random.pick(["users.me", "live.news", "locks.take", ""]),
  );
  const inputs = random.chance(0.85) ? { ...names.map(nextInput) } : oddValue(random);
  const request = trpcRequest(call, names.join(), inputs, "batch=1&");
  if (random.chance(0.3)) request.headers["Trpc-Accept"] = "application/jsonl";
  return request;
}

function trpcRequest({ type, headers }, names, input, flags = "") {
  const path = `/api/trpc/${names}?${flags}`;
  const query = formOf({ input: JSON.stringify(input) });
  // tRPC's client also posts a query that is too long for an address.
  return type === "mutation" || (type === "query" && query.length > 8_000)
    ? { method: "POST", path, headers: { ...headers, ...json }, body: jsonBytes(input) }
    : { method: "GET", path: path + query, headers: { ...headers } };
}
