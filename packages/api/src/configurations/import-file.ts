import { type Configuration, compareEditions, type EditionComparison } from "@fieldcase/core";
import type { AuditContext } from "../audit/audit.ts";
import { Problem } from "../errors/problem.ts";
import { brokenXlsform } from "../xlsform/read-xlsform.ts";
import { decodeForm, type Remark } from "./form-file.ts";
import { type Imported, runImport } from "./import-configuration.ts";
import type { ImportFileInput } from "./schemas.ts";

type ImportedFile = Pick<Imported, "warnings" | "effect" | "policiesBefore"> & {
  configuration: Configuration;
  /** The warnings that are about the file itself, each with its place. */
  remarks: Remark[];
  /** With the newest edition so far. */
  comparison?: EditionComparison & { from: string };
};

export async function importFile(ctx: AuditContext, input: ImportFileInput): Promise<ImportedFile> {
  const { name, base64, ...options } = input;
  const file = await decodeForm({ name, bytes: Buffer.from(base64, "base64") });
  const located = ({ path, message }: { path: string; message: string }): Remark => ({
    ...file.locate(path),
    message,
  });
  try {
    const { ignored, newest, warnings, ...imported } = await runImport(ctx, {
      configuration: file.form,
      ...options,
    });
    const compared = newest && imported.effect !== "older" ? newest : undefined;
    return {
      ...imported,
      warnings: [...file.warnings.map(({ place, message }) => `${place}: ${message}`), ...warnings],
      remarks: [...file.warnings, ...ignored.map(located)],
      comparison: compared && {
        from: compared.edition,
        ...compareEditions([compared, imported.configuration]),
      },
    };
  } catch (error) {
    if (!(error instanceof Problem) || !error.members.errors) throw error;
    const { errors } = error.members;
    const remarks = errors.map(located);
    if (remarks.some(({ sheet }) => sheet)) throw brokenXlsform(remarks);
    throw new Problem(error.code, error.detail, { errors, remarks });
  }
}
