import type { Json, JsonObject, Pointer } from "@fieldcase/core";
import { writeAt } from "./write-at.ts";

export class FormStore {
  #data: JsonObject;
  readonly #listeners = new Set<() => void>();

  constructor(data: JsonObject) {
    this.#data = data;
  }

  get data(): JsonObject {
    return this.#data;
  }

  set(path: Pointer, value: Json | undefined): void {
    this.replace(writeAt(this.#data, path, value));
  }

  replace(data: JsonObject): void {
    this.#data = data;
    for (const listener of this.#listeners) listener();
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  /** Typed text that is no answer yet, such as "-" for a number. It is not in `data`. */
  get unfinished(): { path: Pointer; message: string }[] {
    return [];
  }
}
