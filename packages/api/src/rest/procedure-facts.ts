import type { AnyProcedure } from "@trpc/server";
import { z } from "zod";
import type { Access } from "../callers/caller.ts";
import { appRouter } from "../router.ts";
import type { Meta } from "../trpc/procedures.ts";

export type ProcedureFacts = Meta & {
  access: Access;
  procedure: AnyProcedure;
  /** The members of its input. */
  shape: Record<string, z.ZodType>;
};

/** tRPC keeps its procedures flat, by dotted name, though its types say nested. */
export const procedures = appRouter._def.procedures as unknown as Record<string, AnyProcedure>;

export function procedureFacts(name: string): ProcedureFacts {
  const procedure = procedures[name];
  const meta = procedure?._def.meta as Meta | undefined;
  if (!procedure || !meta?.access)
    throw new Error(`No procedure ${name} that says who may call it`);
  const [schema] = procedure._def.inputs;
  const input = schema instanceof z.ZodPrefault ? schema.unwrap() : schema;
  return {
    ...meta,
    access: meta.access,
    procedure,
    shape: input instanceof z.ZodObject ? input.shape : {},
  };
}
