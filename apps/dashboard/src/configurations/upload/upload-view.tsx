import { limits } from "@fieldcase/core";
import { Notice, Skeleton } from "@fieldcase/ui";
import { useMutation } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { errorText, problemOf } from "../../api/problem.ts";
import { client } from "../../api/trpc.ts";
import { BackLink } from "../../shell/back-link.tsx";
import { count } from "../../shell/count.ts";
import { PageHeader } from "../../shell/page-header.tsx";
import { Section } from "../../shell/section.tsx";
import { Comparison } from "../editions/comparison.tsx";
import { DropZone } from "./drop-zone.tsx";
import { FormPreview } from "./form-preview.tsx";
import { type Checked, ImportForm } from "./import-form.tsx";
import { Remarks } from "./remarks.tsx";

/** A file that never got as far as the server. */
class UnreadFile extends Error {}

/** The bytes are kept, so that what is imported is what was checked, even if the file is edited. */
async function dryRun(picked: File): Promise<Checked> {
  const { name } = picked;
  if (picked.size > limits.formBytes) {
    throw new UnreadFile(`${name} is larger than ${limits.formBytes / 2 ** 20} MiB.`);
  }
  const base64 = await new Promise<string>((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).split(",")[1] ?? "");
    reader.onerror = () => reject(new UnreadFile(`${name} could not be read. Is it a folder?`));
    reader.readAsDataURL(picked);
  });
  const file = { name, base64 };
  return { file, report: await client.configurations.importFile.mutate({ ...file, dryRun: true }) };
}

export function UploadView(): ReactNode {
  const check = useMutation({ mutationFn: dryRun, meta: { holdRefresh: true } });
  return (
    <div className="grid max-w-4xl grid-cols-1 gap-6">
      <div className="grid grid-cols-1 gap-2">
        <BackLink href="/configurations" label="Configurations" />
        <PageHeader
          title="Upload a form"
          description="A new questionnaire, or a new edition of one. It is checked first, and nothing is stored until you import it."
        />
      </div>
      <DropZone chosen={check.variables?.name} onFile={check.mutate} />
      {check.isPending && <Skeleton />}
      {check.error && <Faults error={check.error} />}
      {check.data && <Report key={check.submittedAt} {...check.data} />}
    </div>
  );
}

function Faults({ error }: { error: Error }) {
  const remarks = problemOf(error)?.remarks;
  if (!remarks) {
    return (
      <Notice tone="danger">
        {error instanceof UnreadFile ? error.message : errorText(error)}
      </Notice>
    );
  }
  return (
    <section aria-label="Errors" className="grid grid-cols-1 gap-3">
      <Notice tone="danger">
        This form has {count(remarks.length, "error")}. Mend the file, and upload it again.
      </Notice>
      <Remarks remarks={remarks} />
    </section>
  );
}

function Report(checked: Checked) {
  const { configuration, remarks, comparison, effect } = checked.report;
  return (
    <>
      <ImportForm {...checked} />
      {remarks.length > 0 && (
        <Section title="Warnings" hint="The form can be imported all the same.">
          <Remarks remarks={remarks} />
        </Section>
      )}
      {comparison && effect !== "same" && (
        <Section title="Differences" hint={`From edition ${comparison.from}, the newest so far.`}>
          {comparison.fields.some(({ after }) => !after) &&
            comparison.fields.some(({ before }) => !before) && (
              <Notice>
                If a removed question was only renamed or moved, give it the setting “movedFrom” in
                the file (a column “moved_from” in an XLSForm), and its answers will follow it.
              </Notice>
            )}
          <Comparison comparison={comparison} />
        </Section>
      )}
      <FormPreview configuration={configuration} />
    </>
  );
}
