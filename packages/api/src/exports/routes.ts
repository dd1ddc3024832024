import { plainSchema } from "../rest/plain-schema.ts";
import type { RawRoute } from "../rest/route.ts";
import { typed } from "../rest/typed.ts";
import { contentTypes, download } from "./download.ts";
import { exportInput, parseExport } from "./schemas.ts";

const parameters = Object.entries(exportInput.shape).map(([name, schema]) => ({
  name,
  in: name === "configuration" ? "path" : "query",
  required: !schema.safeParse(undefined).success,
  schema: plainSchema(schema),
}));

const file = { schema: { type: "string", format: "binary" } };

export const exportRoutes: RawRoute[] = [
  {
    method: "GET",
    path: "/exports/{configuration}",
    access: "member",
    acceptsCookie: true,
    operation: {
      operationId: "exportCases",
      summary: "Download the cases that pass the list's filters",
      tags: ["exports"],
      parameters,
      responses: {
        200: {
          description: "The file. If the export fails part-way, the connection is cut.",
          headers: {
            "Export-Cases": {
              description: "How many cases it holds.",
              schema: { type: "integer" },
            },
          },
          content: Object.fromEntries(Object.values(contentTypes).map((type) => [type, file])),
        },
      },
    },
    handle(ctx, request, params) {
      const query = Object.fromEntries(new URL(request.url).searchParams);
      const input = parseExport(typed({ ...query, ...params }, exportInput.shape));
      return download(ctx, request, input);
    },
  },
];
