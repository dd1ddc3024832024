import { createBrowser, startServer } from "../../harness/index.ts";
import { startCappedServer } from "./capped-server.ts";

/** A capped server with these configurations, a member's phone and an admin's browser. */
export async function startCappedSite(configurations = []) {
  const maker = await startServer({ configurations, now: new Date() });
  const [phone, { cookie }] = [await maker.phone(), await maker.browser("admin")];
  const server = await startCappedServer(maker);
  const admin = Object.assign(createBrowser(server.url), { cookie });
  return { server, phone: phone.clone({ url: server.url }), admin };
}

/** A dry run, so that one file is no earlier edition of the next. */
export function importFile(admin, content) {
  const base64 = Buffer.from(content).toString("base64");
  return admin.mutate("configurations.importFile", { name: "form", base64, dryRun: true });
}

export const outcome = ({ status, body, problem = body }) =>
  status < 300 ? "accepted" : `${status} ${problem?.code}`;
