import { childPointer } from "../json/pointer.ts";
import type { Fault } from "./configuration.ts";

export const maxFaults = 1000;
// One huge key would otherwise be repeated in the path of every fault below it.
const maxPathCharacters = 1_000_000;

/** Collects the first faults of a walk. A pointer is built only when there is a fault. */
export class FaultList {
  readonly faults: Fault[] = [];
  /** Where the walk is. Push on the way down, pop on the way up. */
  readonly steps: (string | number)[] = [];
  #pathCharacters = 0;

  get full(): boolean {
    return this.faults.length >= maxFaults || this.#pathCharacters >= maxPathCharacters;
  }

  add(message: string, ...below: (string | number)[]): void {
    if (this.full) return;
    const path = [...this.steps, ...below].reduce<string>(childPointer, "");
    this.#pathCharacters += path.length;
    this.faults.push({ path, message });
  }
}

/** Names the first few of some allowed values, for a message. */
export function listSome(values: readonly (string | number)[]): string {
  const shown = values.slice(0, 20).map((value) => JSON.stringify(value).slice(0, 80));
  const more = values.length - shown.length;
  return shown.join(", ") + (more > 0 ? ` and ${more} more` : "");
}
