import type { Configuration, Field } from "../configurations/configuration.ts";
import { validateData } from "../configurations/validate-data.ts";
import { isJsonObject, type Json } from "../json/value.ts";

/** A question, with the languages of its edition. */
export type Asked = { field: Field; languages: string[] | undefined };

/** An answer in two parts, either of which may be missing. */
export type Sifted = { fitting?: Json; rest?: Json };

/** Whether `next` may refuse an answer that `previous` took. */
export function narrows(previous: Asked, next: Asked): boolean {
  const [was, is] = [previous.field, next.field];
  if (was.type !== is.type && !(was.type === "integer" && is.type === "decimal")) return true;
  const lowered = (before = Infinity, after = Infinity): boolean => after < before;
  if (becomesCalculated(previous, next)) return true;
  if (was.type === "geometry" && is.type === "geometry")
    return !!is.shape && is.shape !== was.shape;
  if (was.type === "repeat" && is.type === "repeat") return lowered(was.maxRows, is.maxRows);
  if (was.type === "text" && is.type === "text") {
    if (!was.translated !== !is.translated || lowered(was.maxLength, is.maxLength)) return true;
    const { languages } = next;
    if (!is.translated || !languages?.length) return false;
    const before = previous.languages ?? [];
    return before.length === 0 || before.some((language) => !languages.includes(language));
  }
  if ("options" in was && "options" in is) {
    const values = new Set(is.options.map((option) => option.value));
    return was.options.some((option) => !values.has(option.value));
  }
  const range = (field: Field): { min?: number; max?: number } =>
    field.type === "integer" || field.type === "decimal" ? field : {};
  const [before, after] = [range(was), range(is)];
  return lowered(before.max, after.max) || (after.min ?? -Infinity) > (before.min ?? -Infinity);
}

/** What people typed there retires, or the calculation would overwrite it. */
export function becomesCalculated(previous: Asked, next: Asked): boolean {
  return !previous.field.calculation && !!next.field.calculation;
}

/** Parts an answer by what the question takes. Ticks and languages are judged one by one. */
export function createSieve({ field, languages }: Asked): (answer: Json) => Sifted {
  const fields = [{ ...field, key: "answer" }];
  const alone: Configuration = { code: "", edition: "", title: "", languages, fields };
  const fits = (answer: Json): boolean => validateData(alone, { answer }).length === 0;

  function part<Piece>(pieces: Piece[], join: (pieces: Piece[]) => Json): Sifted {
    const { fitting, rest } = Object.groupBy(pieces, (piece) =>
      fits(join([piece])) ? "fitting" : "rest",
    );
    if (fitting && !fits(join(fitting))) return { rest: join(pieces) };
    return { fitting: fitting && join(fitting), rest: rest && join(rest) };
  }

  return (answer) => {
    if (fits(answer)) return { fitting: answer };
    if (field.type === "choices" && Array.isArray(answer)) return part(answer, (ticks) => ticks);
    if (field.type === "text" && field.translated && isJsonObject(answer)) {
      return part(Object.entries(answer), Object.fromEntries);
    }
    return { rest: answer };
  };
}
