import { makingRoom } from "../photos/photos.ts";
import { signInRequired, userChanged } from "../sign-in/call-api.ts";
import type { Session } from "../types.ts";
import { type Account, accountOf, type Device } from "./device.ts";
import { createQueue } from "./queue.ts";

/** Runs a client's calls in the order in which they were made, and for the user who made them. */
export class Turns {
  readonly #device: Device;
  readonly inOrder = createQueue();
  /** Whom the app takes to be signed in. What they typed must not become another user's. */
  #userId: string | undefined;

  constructor(device: Device) {
    this.#device = device;
  }

  adopt(session: Session): Session {
    this.#userId = session.user.id;
    return session;
  }

  async account(): Promise<Account> {
    const signIn = await this.#device.records.get(this.#device.app.signIn);
    if (!signIn) throw signInRequired();
    this.#userId ??= signIn.user.id;
    if (signIn.user.id !== this.#userId) throw userChanged();
    return accountOf(this.#device, this.#userId);
  }

  write<Result>(write: (account: Account) => Promise<Result>): Promise<Result> {
    const calledAs = this.#userId;
    return this.inOrder(async () => {
      const account = await this.account();
      if (calledAs && calledAs !== account.userId) throw userChanged();
      return makingRoom(account, () => write(account));
    });
  }
}
