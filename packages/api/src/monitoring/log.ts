type Level = "debug" | "info" | "warn" | "error";

export type Log = Record<Level, (fields: object, message: string) => void> & {
  isLevelEnabled(level: Level): boolean;
};

/** Puts a request's id in each of its lines. A child logger would cost more than most requests log. */
export class RequestLog implements Log {
  readonly requestId: string;
  /** What the request was refused with, for its last line. */
  problemCode: string | undefined;
  readonly #log: Log;

  constructor(log: Log, requestId: string) {
    this.#log = log;
    this.requestId = requestId;
  }

  isLevelEnabled(level: Level): boolean {
    return this.#log.isLevelEnabled(level);
  }

  debug(fields: object, message: string): void {
    this.#write("debug", fields, message);
  }

  info(fields: object, message: string): void {
    this.#write("info", fields, message);
  }

  warn(fields: object, message: string): void {
    this.#write("warn", fields, message);
  }

  error(fields: object, message: string): void {
    this.#write("error", fields, message);
  }

  #write(level: Level, fields: object, message: string): void {
    this.#log[level]({ requestId: this.requestId, ...fields }, message);
  }
}
