import { z } from "zod";
import { exportInput } from "../../../src/exports/schemas.ts";
import { procedures } from "../../../src/rest/procedure-facts.ts";
import { bridgedRoutes } from "../../../src/rest/routes.ts";
import { callsIn, expectation } from "../../permissions/calls.ts";

/** The first of these whom a call serves makes it. */
const preferredCallers = ["mem", "mem*", "rev", "adm*", "nobody"];

/** The calls of a permission table, each with an allowed caller's headers and its input's schema. */
export async function allowedCalls(table, callers, origin) {
  const calls = [];
  for (const call of callsIn(table)) {
    const caller = preferredCallers.find((name) => expectation(call, name) === "ok");
    if (!caller) continue;
    const credentials = { ...callers[caller], ...(callers[caller].Origin && { Origin: origin }) };
    const { headers, ...parts } = await partsOf(call);
    calls.push({
      name: call.name,
      refusal: call.refusal,
      type: procedures[call.name]?._def.type,
      schema: schemaOf(call.name),
      headers: { ...credentials, ...headers },
      ...parts,
    });
  }
  return calls;
}

/** The table keeps a raw route's headers, body and query among the input's members. */
async function partsOf({ name, input = {} }) {
  if (input instanceof URLSearchParams) return { isForm: true, input: Object.fromEntries(input) };
  if (procedures[name]) return { input };
  const { headers, body, query, ...members } = input;
  const parts = {
    headers,
    input: { ...members, ...Object.fromEntries(new URLSearchParams(query)) },
  };
  if (body === undefined) return parts;
  const encoded = new Response(body);
  const type = body instanceof FormData && { "Content-Type": encoded.headers.get("Content-Type") };
  return { ...parts, headers: { ...headers, ...type }, body: Buffer.from(await encoded.bytes()) };
}

function schemaOf(name) {
  const route = bridgedRoutes.find(({ method, path }) => name === `${method} /api/v1${path}`);
  const input = name.includes("/exports/")
    ? exportInput
    : procedures[route?.procedure ?? name]?._def.inputs[0];
  return input ? z.toJSONSchema(input, { io: "input", unrepresentable: "any" }) : {};
}
