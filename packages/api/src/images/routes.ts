import { z } from "zod";
import { type Context, requireUser } from "../callers/caller.ts";
import { invalidInput } from "../errors/problem.ts";
import type { RawRoute } from "../rest/route.ts";
import { uuidInput } from "../trpc/inputs.ts";
import { addImage } from "./add-image.ts";
import { previewSizes } from "./image-store.ts";
import { getOperation, postOperation, putOperation } from "./operations.ts";
import { receiveForm, receiveRaw } from "./receive-file.ts";
import { serveImage } from "./serve-image.ts";

const putInput = z.object({ id: uuidInput });
const getInput = z.object({ size: z.enum(previewSizes).nullable() });

export const imageRoutes: RawRoute[] = [
  {
    method: "POST",
    path: "/images",
    access: "member",
    acceptsCookie: true,
    operation: postOperation,
    handle: (ctx, request) => upload(ctx, request, receiveForm),
  },
  {
    method: "PUT",
    path: "/images/{id}",
    access: "member",
    acceptsCookie: true,
    operation: putOperation,
    handle: (ctx, request, params) => upload(ctx, request, receiveRaw, parse(putInput, params).id),
  },
  {
    method: "GET",
    path: "/images/{id}",
    access: "reader",
    acceptsCookie: true,
    operation: getOperation,
    handle(ctx, request, { id }) {
      const { size } = parse(getInput, { size: new URL(request.url).searchParams.get("size") });
      return serveImage(ctx, request, id, size ?? "original");
    },
  },
];

/** A repeat gets 201 too: to a device that lost the first answer, it is the first. */
async function upload(
  ctx: Context,
  request: Request,
  receive: typeof receiveRaw,
  chosenId?: string,
): Promise<Response> {
  const user = requireUser(ctx.caller);
  await using scratch = await ctx.imageStore.scratch();
  const image = await addImage({ ...ctx, user }, await receive(request, scratch), chosenId);
  return Response.json(image, { status: 201, headers: { Location: image.url } });
}

function parse<Input>(schema: z.ZodType<Input>, input: unknown): Input {
  const result = schema.safeParse(input);
  if (!result.success) throw invalidInput(result.error);
  return result.data;
}
