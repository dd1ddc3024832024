import type { Goal, Row } from "../rows/row.ts";

function markdown(head: string[], rows: string[][]): string {
  const widths = head.map((_, at) =>
    Math.max(...[head, ...rows].map((row) => row[at]?.length ?? 0)),
  );
  const line = (cells: string[]) =>
    `| ${cells.map((cell, at) => cell.padEnd(widths[at] ?? 0)).join(" | ")} |`;
  return [head, widths.map((width) => "-".repeat(width)), ...rows].map(line).join("\n");
}

function number(value: number): string {
  if (Number.isNaN(value)) return "";
  return value.toLocaleString("en", { maximumFractionDigits: value < 100 ? 1 : 0 });
}

function verdict(measured: number, { bound, value }: Goal): string {
  if (Number.isNaN(measured)) return "not measured";
  const meets = {
    "at least": measured >= value,
    "at most": measured <= value,
    under: measured < value,
  };
  return meets[bound] ? "met" : "**missed**";
}

export function targetsTable(rows: Row[]): string {
  const cells = rows.map(({ work, unit, figure, beside, excuse, goal }) => {
    const amount = (value: number) =>
      Number.isNaN(value)
        ? `not measured (${excuse})`
        : `${number(value)} ${unit}`.replace(" /", "/");
    const judged = beside ? figure / beside.figure : figure;
    return [
      work,
      amount(figure),
      beside ? `${beside.name}: ${amount(beside.figure)}` : "",
      beside && !Number.isNaN(judged) ? judged.toFixed(2) : "",
      `${goal.bound} ${goal.value}${beside ? "" : ` ${unit}`}`,
      verdict(judged, goal),
    ];
  });
  return markdown(["Work", "Fieldcase", "Beside", "Ratio", "Target", "Result"], cells);
}

/** Where the time goes, and how far the rounds lay apart. */
export function costsTable(rows: Row[]): string {
  const measured = rows.flatMap(({ work, results }) => results.map((result) => ({ work, result })));
  const cells = measured
    .filter(({ result }, at) => measured.findIndex((other) => other.result === result) === at)
    .map(({ work, result }) => [
      work.split(", p95")[0] ?? work,
      result.name,
      number(result.perSecond),
      result.range.map(number).join(" to "),
      ...[result.p95Ms, result.serverCpu, result.postgresCpu, result.driverCpu].map(number),
    ]);
  const head = ["Work", "Of", "Requests/s", "Rounds", "p95 ms"];
  return markdown([...head, "Server µs", "PostgreSQL µs", "Driver µs"], cells);
}
