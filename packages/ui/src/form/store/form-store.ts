import {
  type Configuration,
  type Json,
  type JsonObject,
  type Pointer,
  recalculate,
} from "@fieldcase/core";
import { followEdit } from "../logic/follow-edit.ts";
import { writeAt } from "./write-at.ts";

/**
 * The answers being edited, outside React, so that a keystroke renders one question.
 *
 * Half-typed input, such as "-" for a number, is in `data` as the text that it is. So it survives
 * whatever `data` survives, and `validateData` keeps it from being saved.
 */
export class FormStore {
  #data: JsonObject;
  #configuration?: Configuration;
  readonly #listeners = new Set<() => void>();

  constructor(data: JsonObject) {
    this.#data = data;
  }

  /** Never changed in place. Each edit shares what it did not touch with the one before. */
  get data(): JsonObject {
    return this.#data;
  }

  /** From here on edits bring their calculations, rows and defaults. `CaseForm` calls it. */
  obey(configuration: Configuration): void {
    this.#configuration = configuration;
  }

  /** `undefined` removes the answer. */
  set(path: Pointer, value: Json | undefined): void {
    const edited = writeAt(this.#data, path, value);
    if (edited === this.#data) return;
    this.#publish(
      this.#configuration ? followEdit(this.#configuration, this.#data, edited) : edited,
    );
  }

  /** Takes the result of a merge. The form keeps its focus, caret and half-typed text. */
  replace(data: JsonObject): void {
    this.#publish(this.#configuration ? recalculate(this.#configuration, data) : data);
  }

  #publish(data: JsonObject): void {
    if (data === this.#data) return;
    this.#data = data;
    for (const listener of this.#listeners) listener();
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };
}
