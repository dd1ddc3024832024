/** A server may refuse more than this by closing, while the client is still sending. */
const surelyRead = { body: 32_000, head: 15_000 };

/** What is wrong with how the server dealt with a request, if anything. */
export function faultIn(request, { ending, status, headers, text }) {
  if (ending === "hung up") return undefined;
  if (ending !== "answered") return ending !== "hang" && isBulky(request) ? undefined : ending;
  // A batch and a stream report a failure under another status.
  if (status >= 500 || /"code":"internal_error"/.test(text)) return `failed with ${status}`;
  const isApi = /^\/(api|oauth)\/\w/.test(request.path) && request.method !== "HEAD";
  // Node's parser refuses a request with no body at all, before Fieldcase sees it.
  if (status < 400 || !isApi || text === "" || !/json/.test(headers["content-type"]))
    return undefined;
  return /"(detail|error_description)":"[^"]/.test(text) ? undefined : "refused without a reason";
}

function isBulky({ path, headers, body }) {
  const head = path.length + JSON.stringify(headers).length;
  return head > surelyRead.head || body?.length > surelyRead.body;
}

/** Whether the use case ran: it succeeded, or gave the refusal that the call's valid input gets. */
export function isServed({ refusal }, { status, text }) {
  if (refusal) return text?.includes(`"code":"${refusal}"`) && !text.includes('"errors":');
  return status < 300 && !/^event: serialized-error/m.test(text);
}
