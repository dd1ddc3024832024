import { readFile } from "node:fs/promises";
import { setTimeout } from "node:timers/promises";
import { signInPhone } from "../../stage/phone.ts";
import { startServer } from "../../stage/server.ts";
import { addApp, addUser } from "../../stage/team.ts";

const files = await Promise.all(process.argv.slice(2).map((path) => readFile(path)));
const server = await startServer();

/** Linux only. */
async function mebibytes(name: "VmRSS" | "VmHWM"): Promise<number> {
  const status = await readFile(`/proc/${server.pid}/status`, "utf8");
  return Math.round(Number(new RegExp(`${name}:\\s+(\\d+)`).exec(status)?.[1]) / 1024);
}

async function healthDuring(work: Promise<unknown>): Promise<object> {
  const times: number[] = [];
  const done = work.then(() => true);
  do {
    const start = performance.now();
    await (await fetch(`${server.url}/healthz`)).text();
    times.push(Math.round(performance.now() - start));
  } while (!(await Promise.race([done, setTimeout(50, false)])));
  times.sort((one, other) => one - other);
  const at = (share: number) => times[Math.floor((times.length - 1) * share)];
  return { calls: times.length, median: at(0.5), p99: at(0.99), slowest: at(1) };
}

try {
  const app = { url: server.url, appToken: await addApp(server, "Camera") };
  const phone = await signInPhone(app, await addUser(server, "Mina Rao", "member"), "Phone");
  console.log("idle", await healthDuring(setTimeout(3000)), await mebibytes("VmRSS"), "MiB");
  const uploads = Promise.all(
    files.map(async (file) => {
      const form = new FormData();
      form.set("file", new Blob([file]), "photo.jpg");
      return (await phone.call("POST", "/images", form)).status;
    }),
  );
  console.log("decoding", await healthDuring(uploads), await mebibytes("VmHWM"), "MiB at most");
  console.log("after", await uploads, await mebibytes("VmRSS"), "MiB");
} finally {
  await server.stop();
}
