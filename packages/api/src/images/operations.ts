import { plainSchema } from "../rest/plain-schema.ts";
import { previewSizes } from "./image-store.ts";
import { imageTypes } from "./image-type.ts";
import { imageView } from "./schemas.ts";

const tags = ["images"];
const bytes = { type: "string", format: "binary" };
const picture = Object.fromEntries(imageTypes.map((type) => [type, { schema: bytes }]));
const id = { name: "id", in: "path", required: true, schema: { type: "string", format: "uuid" } };

const stored = {
  201: {
    description: "The image is stored.",
    content: { "application/json": { schema: plainSchema(imageView) } },
  },
};

export const postOperation = {
  operationId: "addImage",
  summary: "Upload an image under a new id",
  tags,
  requestBody: {
    required: true,
    content: {
      "multipart/form-data": {
        schema: { type: "object", required: ["file"], properties: { file: bytes } },
      },
    },
  },
  responses: stored,
};

export const putOperation = {
  operationId: "putImage",
  summary: "Upload an image under an id that the device chose; safe to repeat",
  tags,
  parameters: [id],
  requestBody: { required: true, content: picture },
  responses: stored,
};

export const getOperation = {
  operationId: "getImage",
  summary: "Download an image or a preview of it",
  tags,
  parameters: [
    id,
    {
      name: "size",
      in: "query",
      description: "Asks for an upright JPEG without metadata instead of the original.",
      schema: { type: "string", enum: previewSizes },
    },
  ],
  responses: {
    200: { description: "The picture.", content: picture },
    304: { description: "The copy named in If-None-Match may still be used." },
  },
};
