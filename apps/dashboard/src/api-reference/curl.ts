import type { Json } from "@fieldcase/core";
import { type Document, type Operation, refName, type Schema } from "./document.ts";

const credentials: Record<string, string> = {
  appToken: '-H "App-Token: $APP_TOKEN"',
  userToken: '-H "Authorization: Bearer $USER_TOKEN"',
  accessToken: '-H "Authorization: Bearer $ACCESS_TOKEN"',
  clientSecret: '-u "$CLIENT_ID:$CLIENT_SECRET"',
};

/** A command for a POSIX shell, with variables for the secrets and the path's parameters. */
export function curlCommand(operation: Operation, origin: string, document: Document): string {
  const { method, path, security = [], requestBody, parameters = [] } = operation;
  const variable = (name: string): string => `$${name.replace(/(?=[A-Z])/g, "_").toUpperCase()}`;
  const query = parameters
    .filter((parameter) => parameter.in === "query" && parameter.required)
    .map(({ name }, at) => `${at === 0 ? "?" : "&"}${name}=${variable(name)}`);
  const url = origin + path.replace(/\{(\w+)\}/g, (_, name) => variable(name)) + query.join("");
  const [type, body] = Object.entries(requestBody?.content ?? {})[0] ?? [];
  const verb = { GET: "", HEAD: "--head " }[method] ?? `-X ${method} `;
  return [
    `curl ${verb}"${url}"`,
    ...Object.keys(security[0] ?? {}).flatMap((scheme) => credentials[scheme] ?? []),
    ...(type && body ? bodyOptions(type, body.example ?? sampleOf(body.schema, "", document)) : []),
  ].join(" \\\n  ");
}

function bodyOptions(type: string, sample: Json): string[] {
  const members = Object.entries(sample ?? {});
  const header = `-H ${quote(`Content-Type: ${type}`)}`;
  switch (type) {
    case "application/json":
      return [header, `-d ${quote(JSON.stringify(sample))}`];
    case "application/x-www-form-urlencoded":
      return members.map(([name, value]) => `--data-urlencode ${quote(`${name}=${value}`)}`);
    case "multipart/form-data":
      return members.map(([name]) => `-F "${name}=@$FILE"`);
    default:
      return [header, '--data-binary "@$FILE"'];
  }
}

function quote(text: string): string {
  return `'${text.replaceAll("'", "'\\''")}'`;
}

/** A value with only the required members. Text is a placeholder in capitals. */
function sampleOf(schema: Schema, name: string, document: Document): Json {
  const named = schema.$ref && document.components.schemas[refName(schema.$ref)];
  const inner = named || (schema.anyOf ?? schema.oneOf)?.[0];
  const given = schema.const ?? schema.default ?? schema.enum?.[0];
  if (given !== undefined) return given;
  if (inner) return sampleOf(inner, name, document);
  if (schema.type === "object") {
    return Object.fromEntries(
      (schema.required ?? []).map((key) => [
        key,
        sampleOf(schema.properties?.[key] ?? {}, key, document),
      ]),
    );
  }
  if (schema.type === "integer" || schema.type === "number") return 1;
  if (schema.type === "boolean") return true;
  return schema.type === "array" ? [] : name.toUpperCase();
}
