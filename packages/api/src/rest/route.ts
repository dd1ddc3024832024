import type { inferRouterOutputs } from "@trpc/server";
import type { z } from "zod";
import type { Access, Context } from "../callers/caller.ts";
import type { AppRouter } from "../router.ts";

export type Method = "GET" | "POST" | "PUT" | "PATCH" | "DELETE" | "HEAD" | "OPTIONS";

type Outputs = inferRouterOutputs<AppRouter>;

type ProcedureName = {
  [Subject in keyof Outputs]: `${Subject}.${keyof Outputs[Subject] & string}`;
}[keyof Outputs];

type OutputOf<Name> = Name extends `${infer Subject extends keyof Outputs}.${infer Action}`
  ? Outputs[Subject][Action & keyof Outputs[Subject]]
  : never;

/** A REST face for a procedure, whose input is the path's parameters and the query or body. */
export type BridgedRoute = {
  method: Method;
  /** Under `/api/v1`, with parameters in braces. */
  path: string;
  procedure: string;
  summary: string;
  /** Needed where a procedure has two routes. */
  operationId?: string;
  /** Without one, the route answers 204. */
  output?: z.ZodType;
  status?: 201;
  /** Answers 304 to an `If-None-Match` that names the hash of the same body. */
  hasEtag?: true;
  /** A body that works, where its required members alone would not. */
  example?: object;
};

/** A route that moves bytes rather than JSON, and so has no procedure. */
export type RawRoute = {
  method: Method;
  path: string;
  access: Access;
  acceptsCookie?: boolean;
  /** Sent with every answer, refusals included. */
  headers?: Record<string, string>;
  /** Its OpenAPI operation, without security and errors. */
  operation: object;
  handle(ctx: Context, request: Request, params: Record<string, string>): Promise<Response>;
};

/** Does not compile where the procedure's answer no longer fits the documented `output`. */
export function route<Name extends ProcedureName, Output extends z.ZodType>(
  line: `${Method} /${string}`,
  procedure: Name,
  details: Pick<BridgedRoute, "summary" | "operationId" | "status" | "hasEtag" | "example"> & {
    output?: Output & (OutputOf<Name> extends z.output<Output> ? unknown : never);
  },
): BridgedRoute {
  const [method, path] = line.split(" ") as [Method, string];
  return { method, path, procedure, ...details };
}
