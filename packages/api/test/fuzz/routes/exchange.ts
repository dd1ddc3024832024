import { request as httpRequest } from "node:http";
import { setTimeout as pause } from "node:timers/promises";
import { deadlineMs } from "../process/capped-process.ts";

/** Sends a request as it is, where `fetch` would tidy it. Like a client, it waits out a 503. */
export async function exchange(url, request) {
  for (let attempt = 1; ; attempt++) {
    const answer = await exchangeOnce(url, request);
    if (answer.status !== 503 || attempt === 10) return answer;
    await pause(1_000);
  }
}

function exchangeOnce(url, { method, path, headers, body, isChunked, hangsUpAt }) {
  const { promise, resolve } = Promise.withResolvers();
  const { hostname, port } = new URL(url);
  const framing = isChunked
    ? { "Transfer-Encoding": "chunked" }
    : { "Content-Length": body?.length };
  const given = Object.entries({ Connection: "keep-alive", ...headers, ...framing });
  const sent = httpRequest({
    hostname,
    port,
    method,
    path,
    headers: Object.fromEntries(given.filter(([, value]) => value !== undefined)),
    agent: false,
    // Node would take the name from a mutated Host header.
    servername: "",
    maxHeaderSize: 2 ** 20,
  });
  const deadline = setTimeout(resolve, deadlineMs, { ending: "hang" });
  let isAnswered = false;
  sent.on("error", (error) => isAnswered || resolve({ ending: "unanswered", text: String(error) }));
  sent.on("response", (response) => {
    isAnswered = true;
    readAnswer(response).then(resolve);
  });
  if (hangsUpAt === undefined) sent.end(body);
  else sent.write(body.subarray(0, hangsUpAt), () => resolve({ ending: "hung up" }));
  return promise.finally(() => {
    clearTimeout(deadline);
    sent.destroy();
  });
}

async function readAnswer(response) {
  const { statusCode: status, headers } = response;
  const isEndless = headers["content-type"]?.startsWith("text/event-stream");
  let text = "";
  try {
    for await (const chunk of response.setEncoding("utf8")) {
      text += chunk;
      // The first event only says that the stream is open.
      if (isEndless && text.split("\n\n").length > 2) break;
    }
    return { ending: "answered", status, headers, text };
  } catch {
    return { ending: "cut off", status, headers, text };
  }
}
