/**
 * From now on a request to stop aborts the returned signal instead of ending the process, so that
 * the embedded PostgreSQL is not left behind. A repeat changes nothing, because one Ctrl-C
 * arrives several times: from the terminal, and from each of npm and the launcher.
 */
export function catchStopRequests(): AbortSignal {
  const stop = new AbortController();
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => stop.abort());
  // Whoever read the output may be gone before the shutdown is over.
  for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});
  // The launcher's channel closes when it dies, even by kill -9.
  if (process.connected === false && process.send) stop.abort();
  process.on("disconnect", () => stop.abort());
  process.channel?.unref();
  return stop.signal;
}
