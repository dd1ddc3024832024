import type { Device } from "./device.ts";
import type { Case } from "./ledger.ts";

type Page = { changes: { case: Case }[]; cursor: string; more: boolean };

/** A phone that knows the cases from the change feed alone. `cursor_reset` is a failure to it. */
export class Follower {
  readonly cases = new Map<string, Case>();
  readonly #device: Device;
  #cursor: string | undefined;

  constructor(device: Device) {
    this.#device = device;
  }

  /** Reads to the feed's end. An attempt that takes longer than `timeoutMs` is made again. */
  async catchUp(timeoutMs?: number): Promise<void> {
    for (let more = true; more; ) {
      const query = new URLSearchParams({ limit: "50" });
      if (this.#cursor) query.set("cursor", this.#cursor);
      const page = await this.#device.read<Page>(`/api/v1/changes?${query}`, timeoutMs);
      for (const { id, revision, data } of page.changes.map((change) => change.case)) {
        this.cases.set(id, { id, revision, data });
      }
      this.#cursor = page.cursor;
      more = page.more;
    }
  }
}
