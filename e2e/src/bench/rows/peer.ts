import { interruption } from "../interruption.ts";

/** Another project's server, or why it is not running. */
export type Peer<Server> = AsyncDisposable & { name: string; server?: Server; excuse?: string };

/** A peer that cannot be installed or started leaves its cells empty, and the run goes on. */
export async function tryPeer<Server extends AsyncDisposable>(
  name: string,
  wanted: boolean,
  start: () => Promise<Server>,
): Promise<Peer<Server>> {
  const absent = (excuse: string) => ({ name, excuse, async [Symbol.asyncDispose]() {} });
  if (!wanted) return absent("left out");
  try {
    const server = await start();
    return { name, server, [Symbol.asyncDispose]: () => server[Symbol.asyncDispose]() };
  } catch (error) {
    interruption.throwIfAborted();
    const { message } = error as Error;
    console.error(`${name}: ${message}`);
    return absent(message.replace(/[\s|]+/g, " ").slice(0, 120));
  }
}
