import { tusBodyType, tusHeaders, tusVersion } from "./tus-headers.ts";

const tags = ["images"];
const count = { type: "integer", minimum: 0 };
const text = { type: "string" };
// Some generators hand a header's value to the HTTP library as it is, and that takes only text.
const digits = { ...text, description: "A count of bytes, in decimal digits." };

function header(name: string, schema: object, description: string, required = true): object {
  return { name, in: "header", required, description, schema };
}

const id = { name: "id", in: "path", required: true, schema: { type: "string", format: "uuid" } };
const version = header("Tus-Resumable", { ...text, const: tusVersion }, "The version of tus.");
const offset = header("Upload-Offset", digits, "Where the body belongs: the upload's offset.");
const requestBody = {
  content: { [tusBodyType]: { schema: { type: "string", format: "binary" } } },
};

const headers = {
  "Upload-Offset": { description: "At `Upload-Length`, the image is stored.", schema: count },
  "Upload-Length": { schema: count },
  "Upload-Expires": { description: "When the upload ends unless more bytes come.", schema: text },
  "Image-Id": { description: "The id of the image that this upload makes.", schema: text },
};

export const optionsOperation = {
  operationId: "describeUploads",
  summary: "Ask which version, extensions and size of tus the server takes",
  tags,
  responses: {
    204: {
      description: "Done.",
      headers: Object.fromEntries(
        Object.entries(tusHeaders).map(([name, value]) => [
          name,
          { schema: { ...text, const: value } },
        ]),
      ),
    },
  },
};

export const createOperation = {
  operationId: "createUpload",
  summary: "Start a resumable upload of an image, with or without its first bytes",
  tags,
  parameters: [
    version,
    header("Upload-Length", digits, "The file's size."),
    header("Upload-Metadata", text, "`id`, a space, and the image's UUID in Base64.", false),
  ],
  requestBody,
  responses: {
    201: { description: "Started.", headers: { ...headers, Location: { schema: text } } },
  },
};

export const headOperation = {
  operationId: "headUpload",
  summary: "Ask how far an upload has come",
  tags,
  parameters: [id, version],
  responses: { 200: { description: "The headers tell.", headers } },
};

export const getOperation = {
  ...headOperation,
  operationId: "getUpload",
  summary: "Ask how far an upload has come, with a body that explains a refusal",
};

export const patchOperation = {
  operationId: "continueUpload",
  summary: "Send more of an upload",
  tags,
  parameters: [id, version, offset],
  requestBody,
  responses: { 204: { description: "The bytes are kept.", headers } },
};

export const deleteOperation = {
  operationId: "deleteUpload",
  summary: "Give an upload up",
  tags,
  parameters: [id, version],
  responses: { 204: { description: "Done." } },
};

export const overrideOperation = {
  ...patchOperation,
  operationId: "overrideUploadMethod",
  summary: "Continue or delete an upload, from a client that cannot send PATCH or DELETE",
  parameters: [
    id,
    version,
    header(
      "X-HTTP-Method-Override",
      { ...text, enum: ["PATCH", "DELETE"] },
      "The method that is meant.",
    ),
    { ...offset, required: false },
  ],
};
