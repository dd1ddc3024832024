import { extname } from "node:path";
import { type ExportInput, type ExportPlan, exportFormats } from "@fieldcase/api";

/** Endings that promise a format. Any other may hold anything. */
const promising = new Set<string>([...exportFormats, "xls"]);

const extensionOf = (file: string): string => extname(file).slice(1).toLowerCase();

export function wantsZip(file: string): boolean {
  return extensionOf(file) === "zip";
}

/** Refuses a name under which other programs would misread the file. */
export function checkName(file: string, { format, photos }: ExportInput, plan: ExportPlan): void {
  const given = extensionOf(file);
  if (given === plan.extension || !promising.has(given)) return;
  const reason =
    plan.extension !== "zip"
      ? `--format ${format} does not give a .${given} file.`
      : photos
        ? "With --photos the export is a zip."
        : `"${plan.form.newest.code}" has repeats, so its CSV is a zip of linked tables.`;
  throw new Error(`${reason} Use --out ${file.slice(0, -given.length)}${plan.extension}`);
}
