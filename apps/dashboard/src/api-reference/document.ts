import { inWords, type Json } from "@fieldcase/core";

// The parts of OpenAPI 3.1 that this server's own document uses.

export type Schema = {
  $ref?: string;
  type?: string | string[];
  format?: string;
  description?: string;
  enum?: Json[];
  const?: Json;
  default?: Json;
  properties?: Record<string, Schema>;
  required?: string[];
  additionalProperties?: Schema | boolean;
  items?: Schema;
  anyOf?: Schema[];
  oneOf?: Schema[];
  minimum?: number;
  maximum?: number;
  maxLength?: number;
  maxItems?: number;
};

export type Content = Record<string, { schema: Schema; example?: Json }>;
type Described = { description?: string; schema: Schema };
type Parameter = Described & { name: string; in: string; required?: boolean };
export type Response = {
  $ref?: string;
  description?: string;
  headers?: Record<string, Described>;
  content?: Content;
};

type OperationObject = {
  operationId: string;
  summary: string;
  description?: string;
  tags?: string[];
  /** Any one of these will do. */
  security?: Record<string, string[]>[];
  parameters?: Parameter[];
  requestBody?: { content: Content };
  responses: Record<string, Response>;
};

export type Document = {
  paths: Record<string, Record<string, OperationObject>>;
  components: { schemas: Record<string, Schema>; responses: Record<string, Response> };
};

export type Operation = OperationObject & { method: string; path: string; subject: string };

export const documentUrl = "/api/v1/openapi.json";

export function refName(ref: string): string {
  return ref.slice(ref.lastIndexOf("/") + 1);
}

export function operationsOf({ paths, components }: Document): Operation[] {
  const resolve = (response: Response): Response =>
    (response.$ref && components.responses[refName(response.$ref)]) || response;
  return Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => {
      const tag = operation.tags?.[0] ?? "other";
      return {
        ...operation,
        method: method.toUpperCase(),
        path,
        subject: tag === "oauth" ? "OAuth" : inWords(tag.charAt(0).toLowerCase() + tag.slice(1)),
        responses: Object.fromEntries(
          Object.entries(operation.responses).map(([status, response]) => [
            status,
            resolve(response),
          ]),
        ),
      };
    }),
  );
}

export function hasEveryWord(text: string, filter: string): boolean {
  return filter
    .toLowerCase()
    .split(/\s+/)
    .every((word) => text.toLowerCase().includes(word));
}
