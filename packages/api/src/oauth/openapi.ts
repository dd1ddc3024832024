const text = { type: "string" };

function object(properties: object, required: string[]): object {
  return { schema: { type: "object", properties, required } };
}

export const oauthPaths = {
  "/oauth/token": {
    post: {
      operationId: "oauthToken",
      tags: ["oauth"],
      summary: "Get an app token",
      security: [{ clientSecret: [] }, {}],
      requestBody: {
        required: true,
        content: {
          "application/x-www-form-urlencoded": object(
            { grant_type: text, client_id: text, client_secret: text },
            ["grant_type"],
          ),
        },
      },
      responses: {
        200: {
          description: "Done.",
          content: {
            "application/json": object(
              { access_token: text, token_type: text, expires_in: { type: "integer" } },
              ["access_token", "token_type", "expires_in"],
            ),
          },
        },
        default: {
          description: "Refused, as RFC 6749 section 5.2 describes.",
          content: {
            "application/json": object({ error: text, error_description: text }, ["error"]),
          },
        },
      },
    },
  },
};
