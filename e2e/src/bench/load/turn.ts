import { interruption } from "../interruption.ts";
import { Connection } from "./connection.ts";
import { cpuMicroseconds } from "./usage.ts";

export const connections = 16;

/** A program under load. */
export type Target = { name: string; url: string; pid: number; postgresPid?: number };

export type Contestant = {
  target: Target;
  /** Does the work once, and throws on a wrong answer. Connections are numbered by `lane`. */
  step(connection: Connection, lane: number): Promise<void>;
  /** Waits for work put off during a turn, which would else slow the next contestant's. */
  settle?(): Promise<void>;
  /** Throws unless what is stored matches the answers that were counted. */
  verify?(): Promise<void>;
};

/** Each connection takes at least one step, and finishes its last. */
export type Pace = { seconds: number; connections: number };

export type Figures = {
  perSecond: number;
  p95Ms: number;
  /** How long a connection took over one step, on average. */
  stepMs: number;
  /** CPU microseconds per request. */
  serverCpu: number;
  postgresCpu: number;
  driverCpu: number;
};

/** Each connection sends its next request as soon as the last is answered. */
export async function takeTurn({ target, step }: Contestant, pace: Pace): Promise<Figures> {
  using opened = new DisposableStack();
  const lanes: Connection[] = [];
  while (lanes.length < pace.connections) lanes.push(opened.use(await Connection.open(target.url)));

  const cpu = () => ({
    server: cpuMicroseconds(target.pid),
    postgres: target.postgresPid ? cpuMicroseconds(target.postgresPid) : Number.NaN,
  });
  const before = cpu();
  const driverBefore = process.cpuUsage();
  const start = performance.now();
  let steps = 0;
  await Promise.all(
    lanes.map(async (connection, lane) => {
      do {
        interruption.throwIfAborted();
        await step(connection, lane);
        steps++;
      } while (performance.now() - start < pace.seconds * 1000);
    }),
  );
  const elapsedMs = performance.now() - start;
  const driver = process.cpuUsage(driverBefore);
  const after = cpu();

  const latencies = lanes.flatMap((connection) => connection.latencies);
  const requests = latencies.length;
  return {
    perSecond: (requests / elapsedMs) * 1000,
    p95Ms: percentile(latencies, 0.95),
    stepMs: (elapsedMs * lanes.length) / steps,
    serverCpu: (after.server - before.server) / requests,
    postgresCpu: (after.postgres - before.postgres) / requests,
    driverCpu: (driver.user + driver.system) / requests,
  };
}

/** By nearest rank. */
export function percentile(values: number[], share: number): number {
  return Float64Array.from(values).sort()[Math.ceil(values.length * share) - 1] ?? Number.NaN;
}
