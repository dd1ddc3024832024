import { type JsonObject, jsonEqual, mergeData } from "@fieldcase/core";
import type { CaseWithData, WriteOutput } from "../../src/cases/schemas.ts";
import type { ChangesOutput } from "../../src/feed/schemas.ts";
import { accepted, connect } from "./connection.ts";
import { type Device, type DeviceSetup, NetworkError } from "./device.ts";
import { casesPath, fields } from "./form.ts";

type Base = { revision: number; data: JsonObject };
type Upload = { key: string; path: string; body: { data: JsonObject } & Record<string, unknown> };

/** A case that was edited here. The feed never writes to it. */
type Work = {
  /** Absent until the server has created the case. */
  base?: Base;
  data: JsonObject;
  outstanding?: Upload;
  held?: { id: string; data: JsonObject };
};

function isUnsent({ base, data, outstanding, held }: Work): boolean {
  return !base || outstanding !== undefined || !jsonEqual(data, (held ?? base).data);
}

function nextUpload(id: string, { base, data, held }: Work): Upload {
  const key = crypto.randomUUID();
  if (!base) return { key, path: casesPath, body: { id, data } };
  const body = { baseRevision: base.revision, data, replaces: held?.id };
  return { key, path: `${casesPath}/${id}`, body };
}

/** Moves the edits made since `sent` onto `onto`. A clash stays on the old base, to be held. */
function rebase(work: Work, sent: JsonObject, onto: Base): void {
  const { data, conflicts } = mergeData({ fields, base: sent, mine: work.data, theirs: onto.data });
  if (conflicts.length === 0) Object.assign(work, { base: onto, data, held: undefined });
}

/** The device of docs/sync.md, over plain HTTP. */
export function protocolDevice(setup: DeviceSetup): Device {
  const call = connect(setup);
  const fromFeed = new Map<string, CaseWithData>();
  const edited = new Map<string, Work>();
  let cursor = "";

  async function push(id: string, work: Work): Promise<void> {
    work.outstanding ??= nextUpload(id, work);
    const { key, path, body } = work.outstanding;
    const answer = await call<WriteOutput>("POST", path, body, key);
    work.outstanding = undefined;
    const { heldEditId } = answer.body;
    work.held = heldEditId ? { id: heldEditId, data: body.data } : undefined;
    if (heldEditId) return;
    const { revision, data = body.data } = accepted(answer).case;
    rebase(work, body.data, { revision, data });
  }

  async function pull(): Promise<void> {
    for (let more = true; more; ) {
      const path = `/changes?limit=${1 + setup.random.below(6)}&cursor=${cursor}`;
      const page = accepted(await call<ChangesOutput>("GET", path));
      for (const change of page.changes) {
        if (change.case) fromFeed.set(change.case.id, change.case);
        else fromFeed.delete(change.removed);
      }
      ({ cursor, more } = page);
    }
  }

  /** Only at the feed's end, where it is at least as new as every answer to an upload. */
  function letGo(id: string, work: Work): void {
    if (work.outstanding) return;
    const latest = fromFeed.get(id);
    if (latest && work.held) {
      const fate = latest.heldEdits?.find((held) => held.id === work.held?.id);
      if (fate?.status === "open") return;
      rebase(work, work.held.data, latest);
    }
    if (!isUnsent(work)) edited.delete(id);
  }

  const read = (id: string) => (edited.get(id) ?? fromFeed.get(id))?.data;

  return {
    ids: async () => [...new Set([...fromFeed.keys(), ...edited.keys()])],
    read: async (id) => read(id),
    async save(id, type) {
      const data = type(read(id));
      if (!data) return true;
      const work = edited.get(id);
      if (work) work.data = data;
      else edited.set(id, { base: fromFeed.get(id), data });
      return true;
    },
    async sync() {
      try {
        for (const [id, work] of [...edited]) if (isUnsent(work)) await push(id, work);
        await pull();
      } catch (error) {
        if (error instanceof NetworkError) return false;
        throw error;
      }
      for (const [id, work] of edited) letGo(id, work);
      return ![...edited.values()].some(isUnsent);
    },
  };
}
