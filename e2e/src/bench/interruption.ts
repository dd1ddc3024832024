const controller = new AbortController();

/** Long steps watch this and throw, so that Ctrl-C unwinds through the same clean-up as a failure. */
export const interruption = controller.signal;

export function catchInterruptions(): void {
  // Not `once`: the terminal and npm each send their own signal.
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"])
    process.on(signal, () => controller.abort());
}
