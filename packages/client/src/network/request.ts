import { type Fault, isJsonObject } from "@fieldcase/core";
import type { Device } from "../device/device.ts";
import { ClientError } from "../errors.ts";

export type Call = {
  method: string;
  path: string;
  headers?: Record<string, string>;
  json?: object;
  body?: string | Uint8Array;
  /** A successful answer is a file. */
  wantsBytes?: boolean;
};

/** What an error of the API, or of /oauth, may hold. */
type Problem = {
  code?: string;
  detail?: string;
  errors?: Fault[];
  error?: string;
  error_description?: string;
};

export type Answer<Body = unknown> = {
  ok: boolean;
  status: number;
  headers: Headers;
  body: Partial<Body> & Problem;
  bytes?: Uint8Array;
  retryAt?: Date;
};

/** One request, read to its end within the timeout. */
export async function request<Body>(
  device: Device & { signal?: AbortSignal },
  call: Call,
): Promise<Answer<Body>> {
  const { signal } = device;
  const aborted = (): ClientError => new ClientError("aborted", "The sync was stopped.");
  if (signal?.aborted) throw aborted();
  const controller = new AbortController();
  const abort = (): void => controller.abort();
  const timer = setTimeout(abort, device.timeout);
  signal?.addEventListener("abort", abort);
  try {
    return await exchange(device, call, controller.signal);
  } catch (cause) {
    if (signal?.aborted) throw aborted();
    if (controller.signal.aborted) {
      throw new ClientError("timeout", "The server took too long to answer.", { cause });
    }
    throw new ClientError("offline", "The server cannot be reached.", { cause });
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener("abort", abort);
  }
}

async function exchange<Body>(
  device: Device,
  call: Call,
  signal: AbortSignal,
): Promise<Answer<Body>> {
  const response = await device.fetch(device.url + call.path, {
    method: call.method,
    headers: { ...(call.json && { "Content-Type": "application/json" }), ...call.headers },
    body: (call.json ? JSON.stringify(call.json) : call.body) as RequestInit["body"],
    // On the server's own origin, the dashboard's cookie may be somebody else's.
    credentials: "omit",
    signal,
  });
  const { ok, status, headers } = response;
  const answer = { ok, status, headers, body: {}, retryAt: retryTime(headers, device.now()) };
  if (ok && call.wantsBytes) {
    return { ...answer, bytes: new Uint8Array(await response.arrayBuffer()) };
  }
  return { ...answer, body: parseObject(await response.text()) };
}

function parseObject(text: string): object {
  try {
    const value: unknown = JSON.parse(text);
    return isJsonObject(value) ? value : {};
  } catch {
    return {};
  }
}

/** Seconds, or a date (RFC 9110), which is by the server's clock and not the phone's. */
function retryTime(headers: Headers, now: Date): Date | undefined {
  const value = headers.get("Retry-After") ?? "";
  const serverNow = Date.parse(headers.get("Date") ?? "") || now.getTime();
  const wait = /^\d+$/.test(value) ? Number(value) * 1000 : Date.parse(value) - serverNow;
  return wait >= 0 ? new Date(now.getTime() + Math.min(wait, 86_400_000)) : undefined;
}

/** For an answer that is not the one hoped for. */
export function errorOf({ ok, status, body, retryAt }: Answer): ClientError {
  const message = body.detail ?? body.error_description;
  const code = body.code ?? body.error;
  if (!ok && code && message) {
    return new ClientError(code, message, { status, retryAt, faults: body.errors });
  }
  if (status === 413) {
    return new ClientError("too_large", "A proxy before the server refuses this size.", { status });
  }
  const foreign = `The answer (${status}) is not Fieldcase's. The network may want a sign-in.`;
  return new ClientError("offline", foreign, { retryAt });
}

/** The body of a success. `member` tells it from a Wi-Fi login page that answers 200 too. */
export function accepted<Body>(answer: Answer<Body>, member: keyof Body): Body {
  if (!answer.ok || answer.body[member] === undefined) throw errorOf(answer);
  return answer.body as Body;
}

const aboutTheCaller = [
  "app_suspended",
  "app_update_required",
  "account_suspended",
  "https_required",
];

/** Whether the server has judged this very write, so that repeating it as it is cannot help. */
export function isRefusal({ status, code }: ClientError): boolean {
  if (status === undefined || status >= 500 || [401, 408, 429].includes(status)) return false;
  return !aboutTheCaller.includes(code);
}
