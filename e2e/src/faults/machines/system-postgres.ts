import { join } from "node:path";
import { ask } from "../load/sql.ts";
import { until } from "../load/until.ts";
import { freePort, Host } from "./host.ts";

export const password = "made-up";

export type SystemPostgres = {
  port: number;
  cluster: string;
  /** Fieldcase's database, as its owner, who is no superuser. */
  url: string;
  /** The same database, as the superuser. */
  adminUrl: string;
};

export async function startPrimary(): Promise<SystemPostgres> {
  const host = new Host();
  await host.run("initdb", [
    ...["-D", join(host.folder, "cluster"), "-U", "postgres", "-E", "UTF8", "--no-sync"],
    ...["--auth=scram-sha-256", `--pwfile=${host.write("password", password)}`],
  ]);
  const primary = await serve(host);
  const outside = urlOf("postgres", primary.port, "postgres");
  await ask(outside, `create user fieldcase password '${password}'`);
  await ask(outside, "create database fieldcase owner fieldcase");
  return primary;
}

/** Returns once the primary acknowledges no commit that the standby has not flushed. */
export async function startStandby(primary: SystemPostgres): Promise<SystemPostgres> {
  const host = new Host();
  await host.run("pg_basebackup", [
    ...["-d", `${primary.adminUrl}?application_name=standby`, "-D", join(host.folder, "cluster")],
    ...["--write-recovery-conf", "--checkpoint=fast", "--no-sync"],
  ]);
  const standby = await serve(host);
  await ask(primary.adminUrl, "alter system set synchronous_standby_names = 'standby'");
  await ask(primary.adminUrl, "select pg_reload_conf()");
  await until("the standby was synchronous", async () => {
    const senders = "select from pg_stat_replication where sync_state = 'sync'";
    return (await ask(primary.adminUrl, senders)).length === 1;
  });
  return standby;
}

async function serve(host: Host): Promise<SystemPostgres> {
  const port = await freePort();
  const cluster = join(host.folder, "cluster");
  const args = ["-D", cluster, "-h", "127.0.0.1", "-p", String(port), "-k", ""];
  await host.serve("postgres", args, port);
  await until("PostgreSQL answered", () =>
    ask(urlOf("postgres", port, "postgres"), "select").catch(() => undefined),
  );
  return { port, cluster, url: urlOf("fieldcase", port), adminUrl: urlOf("postgres", port) };
}

export function urlOf(user: string, port: number, database = "fieldcase"): string {
  return `postgres://${user}:${password}@127.0.0.1:${port}/${database}`;
}
