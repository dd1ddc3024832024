import { join, resolve } from "node:path";
import { parseArgs } from "node:util";

export const rowNames = ["request", "upload", "merge", "pull", "scale"] as const;
export type RowName = (typeof rowNames)[number];

export const usage = `Usage: npm run bench -- [options]

  --only ROWS           some of ${rowNames.join(",")}
  --seconds N           the length of a turn (3)
  --rounds N            the turns that count, after one to warm up (3)
  --no-peers            leave out pouchdb-server and Better Auth, and install nothing
  --cases N             the larger size of "scale" (100000); "pull" takes a hundredth
  --configuration FILE  a questionnaire in JSON, in place of the made-up one
  --case FILE           its answers
  --program FILE        another build, or apps/server/src/main.ts`;

export type Options = {
  help: boolean;
  rows: Set<RowName>;
  seconds: number;
  rounds: number;
  peers: boolean;
  cases: number;
  files?: { configuration: string; case: string };
  program: string;
};

const built = join(import.meta.dirname, "../../../apps/server/dist/program/main.js");

export function readOptions(args: string[]): Options {
  const { values } = parseArgs({
    args,
    options: {
      help: { type: "boolean", default: false },
      only: { type: "string", default: rowNames.join(",") },
      seconds: { type: "string", default: "3" },
      rounds: { type: "string", default: "3" },
      "no-peers": { type: "boolean", default: false },
      cases: { type: "string", default: "100000" },
      configuration: { type: "string" },
      case: { type: "string" },
      program: { type: "string", default: built },
    },
  });
  const [seconds, rounds, cases] = [+values.seconds, +values.rounds, +values.cases];
  if (!(seconds > 0 && seconds <= 600)) throw new Error("--seconds must be above 0, up to 600.");
  if (!(rounds > 0 && rounds % 2 === 1)) throw new Error("--rounds must be odd, to have a median.");
  if (!(cases > 0 && cases % 2000 === 0)) throw new Error("--cases must be a multiple of 2000.");
  const { configuration, case: answers } = values;
  if (!configuration !== !answers) throw new Error("--configuration and --case go together.");
  return {
    help: values.help,
    rows: new Set(values.only.split(",").map(readRowName)),
    seconds,
    rounds,
    peers: !values["no-peers"],
    cases,
    ...(configuration &&
      answers && { files: { configuration: typed(configuration), case: typed(answers) } }),
    program: typed(values.program),
  };
}

function readRowName(text: string): RowName {
  const name = rowNames.find((known) => known === text);
  if (!name) throw new Error(`--only knows no row "${text}". It takes ${rowNames.join(", ")}.`);
  return name;
}

/** npm runs a script at the root, wherever the path was typed. */
function typed(path: string): string {
  return resolve(process.env.INIT_CWD ?? ".", path);
}
