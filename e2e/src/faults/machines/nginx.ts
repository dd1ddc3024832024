import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setDefaultCACertificates } from "node:tls";
import { deployed } from "./deployed.ts";
import { freePort, Host } from "./host.ts";
import type { Server } from "./server.ts";

/** nginx on deploy/nginx.conf, with a certificate that this process then trusts. Gives its URL. */
export async function startNginx(one: Server, other: Server): Promise<string> {
  const host = new Host();
  const { folder } = host;
  await host.run("openssl", [
    ...["req", "-x509", "-newkey", "rsa:2048", "-nodes", "-days", "2", "-subj", "/CN=Test"],
    ...["-addext", "subjectAltName=IP:127.0.0.1"],
    ...["-keyout", join(folder, "privkey.pem"), "-out", join(folder, "fullchain.pem")],
  ]);
  setDefaultCACertificates([readFileSync(join(folder, "fullchain.pem"), "utf8")]);

  const port = await freePort();
  const site = deployed("nginx.conf", {
    "10.0.0.11:3000": new URL(one.url).host,
    "10.0.0.12:3000": new URL(other.url).host,
    "listen 443": `listen 127.0.0.1:${port}`,
    "/etc/ssl/fieldcase": folder,
  });
  const scratch = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"]
    .map((kind) => `${kind}_temp_path ${folder}/${kind};`)
    .join(" ");
  // This stands in for the system's own nginx.conf, which includes conf.d.
  const main = `daemon off; pid ${folder}/pid; error_log stderr; worker_processes 2; events {}
    http { access_log off; ${scratch} include ${host.write("fieldcase.conf", site)}; }`;
  const args = ["-p", folder, "-c", host.write("nginx.conf", main)];
  await host.serve("nginx", args, port, "SIGTERM");
  return `https://127.0.0.1:${port}`;
}
