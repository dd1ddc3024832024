import { setFlagsFromString } from "node:v8";
import {
  exportFormats,
  operatorContext,
  parseExport,
  planExport,
  startExport,
} from "@fieldcase/api";
import { versionStatuses } from "@fieldcase/core";
import { type Command, Option } from "commander";
import { checkName, wantsZip } from "../exports/file-name.ts";
import { showProgress } from "../exports/progress.ts";
import { writeAtomically } from "../files/write-atomically.ts";
import { openInstallation } from "../installation/open.ts";
import { readSettings } from "../installation/settings.ts";
import { countOf } from "../terminal/count-of.ts";
import { print } from "../terminal/output.ts";
import { catchStopRequests } from "../terminal/stop.ts";
import { parseTime, timeHelp } from "../terminal/time.ts";

type Options = { out: string; search?: string; active?: boolean };

export function exportCases(command: Command): void {
  command
    .description("write a questionnaire's cases to a file")
    .argument("<configuration>")
    .addOption(new Option("--format <format>").choices(exportFormats).makeOptionMandatory())
    .requiredOption("--out <file>", "the file to write; a name that ends in .zip gives a zip")
    .option("--labels", "the labels of questions and options in place of keys and values")
    .option("--language <code>", "the language of the labels")
    .option("--photos", "add the original photos")
    .option("--geometry <question>", "for GeoJSON: the question that places a case")
    .option("--active", "each case's active version in place of its latest")
    .addOption(new Option("--status <status>").choices(versionStatuses))
    .option("--search <words>", "words from the name, the code or the answers")
    .option("--owner <id>", "the owner's id, from `user list --json`")
    .addOption(new Option("--has <what>").choices(["conflict", "heldEdit", "lock"]))
    .option("--since <time>", "last changed at or after this time", parseTime)
    .option("--before <time>", "last changed before this time", parseTime)
    .option("--area <west,south,east,north>", "located within these degrees")
    .option("--deleted", "the cases in the trash instead")
    .addHelpText("after", `\n${timeHelp}`)
    .action(async (configuration: string, { out, search, active, ...options }: Options) => {
      const settings = readSettings(command);
      const version = active ? "active" : undefined;
      const input = parseExport({
        ...options,
        configuration,
        version,
        q: search,
        zip: wantsZip(out),
      });
      // V8 would enlarge its young generation all through a long run, by 100 MiB of garbage.
      setFlagsFromString("--semi-space-growth-factor=1");
      const signal = catchStopRequests();
      await using installation = await openInstallation(settings);
      const ctx = operatorContext(installation.services);
      checkName(out, input, await planExport(ctx, input));

      const result = await writeAtomically(out, signal, async (write) => {
        await using started = await startExport(ctx, input, signal);
        using _ = showProgress(started);
        const bytes = await write(started.bytes);
        const { photos, missingPhotos } = started.progress;
        return {
          file: out,
          format: input.format,
          cases: started.cases,
          bytes,
          ...(input.photos && { photos, missingPhotos }),
        };
      });
      const { cases, photos, missingPhotos } = result;
      print(settings, result, [
        `Exported ${countOf(cases, "case")}${photos === undefined ? "" : ` and ${countOf(photos, "photo")}`} to ${out}.`,
        ...(missingPhotos ? [`Missing, and marked so: ${countOf(missingPhotos, "photo")}.`] : []),
      ]);
    });
}
