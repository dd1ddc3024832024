import {
  type CaseContent,
  type Choice,
  type Choices,
  type Conflict,
  contentInEdition,
  dataForEdition,
  jsonEqual,
  mergeUpload,
} from "@fieldcase/core";
import type { KeptForm } from "../forms/forms.ts";
import {
  type Answers,
  answersOf,
  type Base,
  baseOf,
  type Entry,
  hasUnsentEdits,
  sameAnswers,
  type Work,
} from "./entry.ts";

export type Sides = { base: CaseContent | undefined; mine: Answers; theirs: CaseContent };
export type Merged = { answers: Answers; conflicts: Conflict[] };

/** The server's own merge, across editions. `choose` may decide conflicts; the rest stay open. */
export function merge(
  { editions }: KeptForm,
  { base, mine, theirs }: Sides,
  choose: (conflict: Conflict) => Choice | undefined = () => undefined,
): Merged {
  const choices: Choices = {};
  // A choice can raise another conflict, as when keeping a row makes too many.
  for (;;) {
    const input = { editions, base, current: theirs, upload: answersOf(mine), choices };
    const { content, conflicts } = mergeUpload(input);
    const chosen = conflicts.flatMap((conflict) => {
      const choice = Object.hasOwn(choices, conflict.id) ? undefined : choose(conflict);
      return choice === undefined ? [] : [[conflict.id, choice]];
    });
    Object.assign(choices, Object.fromEntries(chosen));
    if (chosen.length > 0) continue;
    const { retired } = contentInEdition(editions, theirs, content.edition);
    // An upload carries no retired answers, so an edit to one stays in the edition that asks it.
    const edition = jsonEqual(content.retired, retired) ? content.edition : mine.edition;
    return { answers: { edition, data: dataForEdition(editions, content, edition) }, conflicts };
  }
}

/** Moves what was typed since `sent` onto `onto`. Undefined where the two clash. */
export function rebase(form: KeptForm, work: Work, sent: Answers, onto: Base): Work | undefined {
  const base = baseOf(onto);
  if (sameAnswers(work, sent)) return { ...answersOf(onto), base };
  const { answers, conflicts } = merge(form, { base: answersOf(sent), mine: work, theirs: base });
  return conflicts.length === 0 ? { ...answers, base } : undefined;
}

/** Follows every change to an entry: lets go of work that the server has dealt with. */
export function settle(form: KeptForm, entry: Entry): void {
  const { work, server } = entry;
  if (entry.outstanding?.kind === "upload") return;
  if (work?.held && server) {
    const { held } = work;
    const fate = server.heldEdits?.find(({ id }) => id === held.id);
    const rebased = fate && fate.status !== "open" && rebase(form, work, held, server);
    // What was typed since may stand over an answer that its form never showed.
    if (rebased) entry.work = { ...rebased, baseUnknown: work.baseUnknown };
  }
  if (!hasUnsentEdits(entry)) {
    if (entry.refusal?.what === "edit") entry.refusal = undefined;
    if (!entry.work?.held) entry.work = undefined;
  }
}
