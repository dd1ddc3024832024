import {
  type Device,
  type DeviceSetup,
  form,
  NetworkError,
  valuesIn,
} from "@fieldcase/api/testing/simulation";
import { expect } from "vitest";
import { type Case, type Client, ClientError, memoryStorage } from "../../src/index.ts";
import { killed, type Process, startProcess } from "./process.ts";

/** The client wraps whatever `fetch` throws. Anything but a lost message is a fault. */
function expectLostMessage(error: unknown): false {
  if (!(error instanceof ClientError)) throw error;
  // The clock can leap a month between fetching an app token and using it.
  if (error.cause instanceof NetworkError || error.code === "invalid_app_token") return false;
  throw error;
}

/** Of a case that is gone, the client keeps a held or refused edit until its user discards it. */
function isOnScreen({ state, revision }: Case): boolean {
  return revision !== null || state.kind === "unsent";
}

/** As a user would once a case is theirs again. False if there was none. */
async function retryRefused(client: Client): Promise<boolean> {
  const cases = (await client.cases()).filter(isOnScreen);
  const refused = cases.filter(({ state }) => state.kind === "refused");
  for (const { id } of refused) await client.retry(id);
  return refused.length > 0;
}

/** An app on the SDK, open in two tabs on one storage. A tab that was killed is opened again. */
export function sdkDevice(setup: DeviceSetup): Device {
  const { user, random, befalls, count } = setup;
  const disk = memoryStorage();
  const tabs: Process[] = [];
  let syncs = 0;
  let installation: Promise<void> | undefined;

  function tab(at = random.below(2)): Process {
    if (!tabs[at]?.isAlive()) tabs[at] = startProcess(setup, disk);
    return tabs[at];
  }

  async function signInAndSync(client: Client): Promise<boolean> {
    const { outcome, error, unsent } = await client.sync({ force: true });
    if (outcome === "done") return !(await retryRefused(client)) && unsent === 0;
    if (outcome !== "sign_in_required") return expectLostMessage(error);
    return client.signIn(user).then(() => signInAndSync(client), expectLostMessage);
  }

  async function syncIn(process: Process): Promise<boolean> {
    syncs++;
    const isDone = await process.run(signInAndSync);
    syncs--;
    return isDone === true;
  }

  /** Nothing works offline before the first sync has fetched the form. */
  async function install(): Promise<void> {
    while (!(await syncIn(tab())));
  }

  async function look<Result>(at: (client: Client) => Promise<Result>): Promise<Result> {
    installation ??= install();
    await installation;
    const result = await tab().run(at);
    return result === killed ? look(at) : result;
  }

  const find = (id: string) => look((client) => client.case(id));

  async function read(id: string) {
    const found = await find(id);
    return found && isOnScreen(found) ? found.data : undefined;
  }

  return {
    ownId: async () => (await look((client) => client.session()))?.deviceId,
    ids: async () =>
      (await look((client) => client.cases())).filter(isOnScreen).map(({ id }) => id),
    read,
    async refused(id) {
      const found = await find(id);
      if (found?.state.kind !== "refused") return undefined;
      // The server cannot hold an edit from an unknown base for somebody without access.
      expect(found.state.code).toBe("not_found");
      return found.data;
    },
    async save(id, type) {
      const from = await read(id);
      const to = type(from);
      if (!to) return true;
      if (from && befalls("synced under an open form", 0.15)) await syncIn(tab());
      if (syncs > 0) count("edit during a sync");
      const result = await tab().run((client) =>
        from ? client.edit(id, { from, to }) : client.create(form.code, to, { id }),
      );
      if (result !== killed) return true;
      // What the user finds after the restart, they take to be saved.
      const found = valuesIn((await find(id))?.data);
      const typed = valuesIn(to).filter((value) => !valuesIn(from).includes(value));
      const isThere = typed.some((value) => found.includes(value));
      count(`edit cut short, and ${isThere ? "there" : "gone"}`);
      return isThere;
    },
    async sync() {
      if (!befalls("two tabs synced at once", 0.25)) return syncIn(tab());
      return (await Promise.all([syncIn(tab(0)), syncIn(tab(1))])).every(Boolean);
    },
  };
}
