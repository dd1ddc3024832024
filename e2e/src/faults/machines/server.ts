import { onTestFailed } from "vitest";
import { type Options, type Running, Site } from "../../../../apps/server/test/program.ts";

/** The built `fieldcase serve` with a data dir of its own, as on a machine of its own. */
export class Server {
  readonly site = new Site();
  url = "";
  /** Set it before `start`, to run the server inside another program. */
  via: Options["via"];
  readonly #env: Record<string, string>;
  #running: Running | undefined;

  constructor(env: Record<string, string> = {}) {
    this.#env = { FIELDCASE_LOG_LEVEL: "warn", FIELDCASE_RATE_LIMIT: "off", ...env };
  }

  get pid(): number | undefined {
    return this.#running?.child.pid;
  }

  /** Each time on another port. */
  async start(): Promise<this> {
    const running = await this.site.serve(["--port", "0"], { env: this.#env, via: this.via });
    onTestFailed(() => console.error(`${running.url}: ${running.output.stderr.slice(-4000)}`));
    this.#running = running;
    this.url = running.url;
    return this;
  }

  /** Gives the exit code once the process has ended. */
  async signal(signal: "SIGKILL" | "SIGTERM"): Promise<number | null | undefined> {
    this.#running?.child.kill(signal);
    return (await this.#running?.ended)?.code;
  }

  async command<Result>(args: string[], input?: string): Promise<Result> {
    const env = this.#env;
    const { code, stdout, stderr } = await this.site.run([...args, "--json"], { env, input });
    if (code !== 0) throw new Error(`fieldcase ${args.join(" ")} failed: ${stderr}`);
    return JSON.parse(stdout);
  }
}
