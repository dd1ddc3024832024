import { requireUser, type UserContext } from "../callers/caller.ts";
import { Problem } from "../errors/problem.ts";
import type { Method, RawRoute } from "../rest/route.ts";
import { uuidInput } from "../trpc/inputs.ts";
import { continueUpload } from "./continue-upload.ts";
import { createUpload } from "./create-upload.ts";
import { deleteUpload } from "./delete-upload.ts";
import * as operations from "./operations.ts";
import {
  byteCount,
  carriesBytes,
  progressHeaders,
  readCreation,
  requireTusVersion,
  tusBodyType,
  tusHeaders,
} from "./tus-headers.ts";
import { loadUpload, type Upload, uploadNotFound } from "./upload-rows.ts";

type Handle<Target> = (ctx: UserContext, request: Request, target: Target) => Promise<Response>;

/** tus 1.0.0: https://tus.io/protocols/resumable-upload */
export const uploadRoutes: RawRoute[] = [
  {
    method: "OPTIONS",
    path: "/uploads",
    access: "reader",
    acceptsCookie: true,
    headers: tusHeaders,
    operation: operations.optionsOperation,
    handle: async () => new Response(null, { status: 204 }),
  },
  tusRoute("POST", "/uploads", operations.createOperation, create),
  // Hono hands a HEAD to the route for GET.
  onUpload("GET", operations.getOperation, report),
  onUpload("HEAD", operations.headOperation, report),
  onUpload("PATCH", operations.patchOperation, patch),
  onUpload("DELETE", operations.deleteOperation, terminate),
  onUpload("POST", operations.overrideOperation, override),
];

function tusRoute(
  method: Method,
  path: string,
  operation: object,
  handle: Handle<Record<string, string>>,
): RawRoute {
  return {
    method,
    path,
    operation,
    access: "member",
    acceptsCookie: true,
    headers: tusHeaders,
    handle(ctx, request, params) {
      requireTusVersion(request);
      return handle({ ...ctx, user: requireUser(ctx.caller) }, request, params);
    },
  };
}

function onUpload(method: Method, operation: object, handle: Handle<Upload>): RawRoute {
  return tusRoute(method, "/uploads/{id}", operation, async (ctx, request, params) => {
    const id = uuidInput.safeParse(params.id).data;
    if (!id) throw uploadNotFound();
    return handle(ctx, request, await loadUpload(ctx, id));
  });
}

async function create(ctx: UserContext, request: Request): Promise<Response> {
  const created = await createUpload(ctx, readCreation(request));
  // Also on a refusal of the bytes, so that the client can go on or delete the upload.
  ctx.request.responseHeaders.set("Location", `/api/v1/uploads/${created.id}`);
  const upload = carriesBytes(request) ? await continueUpload(ctx, created, 0, request) : created;
  return new Response(null, { status: 201, headers: progressHeaders(upload) });
}

/** Needs only the database: on any failure here, tus-js-client would start again from byte 0. */
async function report(_ctx: UserContext, _request: Request, upload: Upload): Promise<Response> {
  return new Response(null, { headers: progressHeaders(upload) });
}

async function patch(ctx: UserContext, request: Request, found: Upload): Promise<Response> {
  if (!carriesBytes(request)) {
    throw new Problem("unsupported_media_type", `Send the bytes as ${tusBodyType}.`);
  }
  const upload = await continueUpload(ctx, found, byteCount(request, "Upload-Offset"), request);
  return new Response(null, { status: 204, headers: progressHeaders(upload) });
}

async function terminate(ctx: UserContext, _request: Request, { id }: Upload): Promise<Response> {
  await deleteUpload(ctx, id);
  return new Response(null, { status: 204 });
}

/** Java's HttpURLConnection, and so many Android apps, cannot send a PATCH. */
function override(ctx: UserContext, request: Request, upload: Upload): Promise<Response> {
  const method = request.headers.get("x-http-method-override")?.toUpperCase();
  if (method === "PATCH") return patch(ctx, request, upload);
  if (method === "DELETE") return terminate(ctx, request, upload);
  throw new Problem(
    "invalid_request",
    "A POST here needs X-HTTP-Method-Override: PATCH or DELETE.",
  );
}
