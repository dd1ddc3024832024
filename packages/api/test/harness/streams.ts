/** Subscribes over HTTP. `next()` gives `{data}` or `{problem}`, and undefined after the end. */
export async function subscribe(url, procedure, headers) {
  const leaving = new AbortController();
  const response = await fetch(`${url}/api/trpc/${procedure}`, {
    headers: Object.entries(headers).filter(([, value]) => value !== undefined),
    signal: leaving.signal,
  });
  const events = eventsIn(response.body);
  return {
    headers: response.headers,
    next: async () => (await events.next()).value,
    close: () => leaving.abort(),
  };
}

async function* eventsIn(body) {
  let rest = "";
  for await (const text of body.pipeThrough(new TextDecoderStream())) {
    const blocks = (rest + text).split("\n\n");
    rest = blocks.pop();
    for (const block of blocks) {
      const [event, data] = [/^event: (.*)/m, /^data: (.+)/m].map((line) => line.exec(block)?.[1]);
      if (event === "serialized-error") yield { problem: JSON.parse(data).data.problem };
      else if (!event && data) yield { data: JSON.parse(data) };
    }
  }
}

/** How a subscription begins, in the shape of any other call's answer. */
export async function firstEvent(url, procedure, headers) {
  const stream = await subscribe(url, procedure, headers);
  const first = await stream.next();
  stream.close();
  return { ...first, status: first.data ? 200 : first.problem.status };
}
