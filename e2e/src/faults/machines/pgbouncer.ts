import { deployed } from "./deployed.ts";
import { freePort, Host } from "./host.ts";
import { password, type SystemPostgres, urlOf } from "./system-postgres.ts";

export type PgBouncer = { url: string; kill(): Promise<void>; restart(): Promise<void> };

/** PgBouncer on deploy/pgbouncer.ini. */
export async function startPgBouncer(postgres: SystemPostgres): Promise<PgBouncer> {
  const host = new Host();
  const port = await freePort();
  const settings = deployed("pgbouncer.ini", {
    "host=10.0.0.21 port=5432": `host=127.0.0.1 port=${postgres.port}`,
    "listen_addr = 10.0.0.20": "listen_addr = 127.0.0.1",
    "listen_port = 6432": `listen_port = ${port}`,
    "/etc/pgbouncer/userlist.txt": host.write("userlist.txt", `"fieldcase" "${password}"\n`),
  });
  const file = host.write("pgbouncer.ini", settings);
  const serve = () => host.serve("pgbouncer", [file], port, "SIGKILL");
  let daemon = await serve();
  return {
    url: urlOf("fieldcase", port),
    async kill() {
      daemon.child.kill("SIGKILL");
      await daemon.ended;
    },
    async restart() {
      daemon = await serve();
    },
  };
}
