import { chanceFunctions } from "./chance.ts";
import { choiceFunctions } from "./choices.ts";
import { dateFunctions } from "./dates.ts";
import type { Definition } from "./definition.ts";
import { geographyFunctions } from "./geography.ts";
import { numberFunctions } from "./numbers.ts";
import { patternFunctions } from "./patterns.ts";
import { rowFunctions } from "./rows.ts";
import { textFunctions } from "./text.ts";
import { truthFunctions } from "./truth.ts";

export const functions: ReadonlyMap<string, Definition> = new Map(
  Object.entries({
    ...chanceFunctions,
    ...choiceFunctions,
    ...dateFunctions,
    ...geographyFunctions,
    ...numberFunctions,
    ...patternFunctions,
    ...rowFunctions,
    ...textFunctions,
    ...truthFunctions,
  }),
);
