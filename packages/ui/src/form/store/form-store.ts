import type { Json, JsonObject, Pointer } from "@fieldcase/core";
import { writeAt } from "./write-at.ts";

/**
 * The answers being edited, outside React, so that a keystroke renders one question.
 *
 * Half-typed input, such as "-" for a number, is in `data` as the text that it is. So it survives
 * whatever `data` survives, and `validateData` keeps it from being saved.
 */
export class FormStore {
  #data: JsonObject;
  readonly #listeners = new Set<() => void>();

  constructor(data: JsonObject) {
    this.#data = data;
  }

  /** Never changed in place. Each edit shares what it did not touch with the one before. */
  get data(): JsonObject {
    return this.#data;
  }

  /** `undefined` removes the answer. */
  set(path: Pointer, value: Json | undefined): void {
    this.replace(writeAt(this.#data, path, value));
  }

  /** Takes the result of a merge. The form keeps its focus, caret and half-typed text. */
  replace(data: JsonObject): void {
    if (data === this.#data) return;
    this.#data = data;
    for (const listener of this.#listeners) listener();
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };
}
