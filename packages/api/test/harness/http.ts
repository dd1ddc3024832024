/** Sends one request. An object goes as JSON; a string, bytes or a form go as they are. */
export async function send(url, method, headers, body = undefined) {
  const isRaw = typeof body === "string" || body instanceof Uint8Array || body instanceof FormData;
  const isJson = body !== undefined && !isRaw;
  const response = await fetch(url, {
    method,
    redirect: "manual",
    headers: Object.entries({
      ...(isJson && { "Content-Type": "application/json" }),
      ...headers,
    }).filter(([, value]) => value !== undefined),
    body: isJson ? JSON.stringify(body) : body,
  });
  const bytes = Buffer.from(await response.arrayBuffer());
  const text = bytes.toString();
  const answersJson =
    /^application\/(problem\+)?json\b/.test(response.headers.get("content-type")) && text;
  const { status } = response;
  return {
    status,
    headers: response.headers,
    bytes,
    text,
    body: answersJson ? JSON.parse(text) : undefined,
  };
}

/** The body of an answer that a test's set-up depends on. */
export function succeeded(answer) {
  if (answer.status >= 300) throw new Error(`Set-up got ${answer.status}: ${answer.text}`);
  return answer.body;
}

/** Calls a procedure over HTTP. `data` is its result, and `problem` its error. */
export async function callTrpc(request, type, procedure, input, headers = {}) {
  const query = input === undefined ? "" : `?input=${encodeURIComponent(JSON.stringify(input))}`;
  const answer =
    type === "query"
      ? await request("GET", `/api/trpc/${procedure}${query}`, undefined, headers)
      : await request("POST", `/api/trpc/${procedure}`, input, {
          "Content-Type": "application/json",
          ...headers,
        });
  return { ...answer, data: answer.body?.result?.data, problem: answer.body?.error?.data.problem };
}
