import { labelText } from "@fieldcase/core";
import { Checkbox, Dialog, languageName, SelectInput, useToast } from "@fieldcase/ui";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { errorText } from "../api/problem.ts";
import { type Inputs, type Outputs, trpc } from "../api/trpc.ts";
import { count } from "../shell/count.ts";
import type { Filters } from "./filters.ts";

type Request = Inputs["exports"]["preview"];
type Questionnaire = Outputs["configurations"]["list"]["configurations"][number];

const formats: Record<Request["format"], { label: string; hint: string }> = {
  xlsx: { label: "Excel (XLSX)", hint: "One sheet of cases, and one for each set of rows." },
  csv: { label: "CSV", hint: "For R, Stata and the like. Several tables come as a zip." },
  geojson: { label: "GeoJSON", hint: "For QGIS and other maps. One feature for each case." },
  jsonl: { label: "JSON Lines", hint: "For scripts. One line for each case, exactly as stored." },
};

type Props = { filters: Filters; all: Questionnaire[]; first: Questionnaire; onClose: () => void };

export function ExportDialog({ filters, all, first, onClose }: Props): ReactNode {
  const toast = useToast();
  const [choices, setChoices] = useState<Request>({ configuration: first.code, format: "xlsx" });
  const choose = (change: Partial<Request>): void => setChoices({ ...choices, ...change });
  const { format, labels } = choices;
  const request = {
    ...filters,
    ...choices,
    geometry: format === "geojson" ? choices.geometry : undefined,
  };
  const preview = useQuery(
    trpc.exports.preview.queryOptions(request, { placeholderData: keepPreviousData }),
  );
  const { languages } = all.find(({ code }) => code === choices.configuration) ?? first;
  const { data } = preview;
  const isFiltered = Object.entries(filters).some(
    ([name, value]) => value && name !== "configuration",
  );

  async function start(): Promise<void> {
    // A download that is refused cannot say why, so the server is asked once more.
    const { data: fresh, isSuccess } = await preview.refetch();
    if (!isSuccess) return;
    download(request);
    toast(`${fresh.fileName} is on its way. Your browser's downloads show its progress.`);
    onClose();
  }

  return (
    <Dialog
      title="Export cases"
      description={
        isFiltered
          ? "Only the cases that pass the list's filters are exported."
          : "All cases that you can see in this questionnaire are exported."
      }
      onClose={onClose}
      error={errorText(preview.error)}
      action={{ label: "Export", run: () => void start() }}
    >
      {all.length > 1 && (
        <SelectInput
          label="Questionnaire"
          value={choices.configuration}
          onChange={({ target }) =>
            choose({ configuration: target.value, language: undefined, geometry: undefined })
          }
        >
          {all.map(({ code, title }) => (
            <option key={code} value={code}>
              {labelText(title, undefined, code)}
            </option>
          ))}
        </SelectInput>
      )}
      <SelectInput
        label="Format"
        hint={formats[format].hint}
        value={format}
        onChange={({ target }) => choose({ format: target.value as Request["format"] })}
      >
        {Object.entries(formats).map(([value, { label }]) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </SelectInput>
      {format === "geojson" && data && data.places.length > 1 && (
        <SelectInput
          label="Place each case by"
          value={choices.geometry ?? ""}
          onChange={({ target }) => choose({ geometry: target.value || undefined })}
        >
          <option value="">The first place that it has</option>
          {data.places.map(({ path, label }) => (
            <option key={path} value={path}>
              {labelText(label, languages[0], path)}
            </option>
          ))}
        </SelectInput>
      )}
      <Checkbox
        label="Use labels"
        hint="Questions and choices in words, not codes."
        onChange={({ target }) => choose({ labels: target.checked, language: undefined })}
      />
      {labels && languages.length > 1 && (
        <SelectInput
          label="Language"
          value={choices.language ?? languages[0]}
          onChange={({ target }) => choose({ language: target.value })}
        >
          {languages.map((code) => (
            <option key={code} value={code}>
              {languageName(code)}
            </option>
          ))}
        </SelectInput>
      )}
      <Checkbox
        label="Published versions only"
        hint="Leaves out what is not published yet."
        onChange={({ target }) => choose({ version: target.checked ? "active" : undefined })}
      />
      <Checkbox
        label="Include photos"
        hint="The originals, which may record where they were taken."
        onChange={({ target }) => choose({ photos: target.checked })}
      />
      {!preview.isError && (
        <p role="status" className="font-medium">
          {data ? `${count(data.cases, "case")} in ${data.fileName}` : "Counting the cases…"}
        </p>
      )}
    </Dialog>
  );
}

/** By a link, so that the browser streams it to disk and goes on after the tab has closed. */
function download({ configuration, ...rest }: Request): void {
  const query = Object.entries(rest).flatMap(([name, value]) =>
    value ? [[name, String(value)]] : [],
  );
  const link = document.createElement("a");
  link.href = `/api/v1/exports/${encodeURIComponent(configuration)}?${new URLSearchParams(query)}`;
  link.download = "";
  link.click();
}
