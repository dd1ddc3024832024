import type { Clock } from "@fieldcase/api";

const minute = 60_000;

/** A clock that starts in the past and is walked forward to the present. */
export class Past implements Clock {
  readonly #present: Clock;
  #behind = 0;

  constructor(present: Clock) {
    this.#present = present;
  }

  now(): Date {
    return new Date(this.#present.now().getTime() - this.#behind);
  }

  hoursAgo(hours: number): void {
    this.#behind = hours * 60 * minute;
  }

  daysAgo(days: number): void {
    this.hoursAgo(days * 24);
  }

  /** Lets a few minutes go by, as they do between one person's actions. */
  pause(): void {
    this.#behind = Math.max(0, this.#behind - 4 * minute);
  }
}
