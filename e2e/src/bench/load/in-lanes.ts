import { interruption } from "../interruption.ts";
import { Connection } from "./connection.ts";
import { connections } from "./turn.ts";

/** Prepares or checks many items over HTTP, untimed. */
export async function inLanes<Item>(
  url: string,
  items: Item[],
  work: (connection: Connection, item: Item) => Promise<void>,
): Promise<void> {
  const queue = items.values();
  async function workOff(): Promise<void> {
    using connection = await Connection.open(url);
    for (const item of queue) {
      interruption.throwIfAborted();
      await work(connection, item);
    }
  }
  await Promise.all(Array.from({ length: Math.min(connections, items.length) }, workOff));
}
