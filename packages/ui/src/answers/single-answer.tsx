import { type Field, isJsonObject, type Json } from "@fieldcase/core";
import { type ReactNode, use } from "react";
import { calendarDate, localDateTime } from "../time/format.ts";
import { AnswerContext, fieldLabel, languageName, plainText } from "./answer-context.ts";
import { AnswerText, Chips } from "./answer-layout.tsx";
import { isAnswered } from "./answered.ts";
import { FreeValue } from "./free-value.tsx";
import { GeometryAnswer } from "./geometry-answer.tsx";
import { describeGeopoint } from "./location.ts";
import { Photo } from "./photo.tsx";

/** A value that does not fit its field, as an older edition's may not, is still shown. */
export function SingleAnswer({ field, value }: { field: Field; value: Json }): ReactNode {
  const { language } = use(AnswerContext);
  if (field.type === "choice" || field.type === "choices") {
    const chosen = [value].flat().map((item) => {
      const option = field.options.find((candidate) => candidate.value === item);
      return plainText(option?.label, language, String(item));
    });
    if (field.type === "choice") return <AnswerText>{chosen[0] ?? ""}</AnswerText>;
    return <Chips labels={chosen} />;
  }
  if (typeof value === "string") {
    if (field.type === "image") return <Photo id={value} label={fieldLabel(field, language)} />;
    if (field.type === "date") return <bdi>{calendarDate(value)}</bdi>;
    if (field.type === "datetime") return <bdi>{localDateTime(value)}</bdi>;
  }
  if (isJsonObject(value)) {
    if (field.type === "geopoint") return <bdi>{describeGeopoint(value)}</bdi>;
    if (field.type === "geometry") return <GeometryAnswer geometry={value} />;
    if (field.type === "text") return <Translations texts={Object.entries(value)} />;
  }
  return <FreeValue value={value} />;
}

/** Every language is shown, as a reviewer publishes them all. */
function Translations({ texts }: { texts: [language: string, text: Json][] }) {
  const { language } = use(AnswerContext);
  const given = texts.filter(([, text]) => isAnswered(text));
  return given.map(([code, text]) => (
    <div key={code} className="flex items-baseline justify-between gap-3 not-first:mt-1">
      <FreeValue value={text} />
      {(given.length > 1 || code !== language) && (
        <span className="shrink-0 text-muted text-xs">{languageName(code)}</span>
      )}
    </div>
  ));
}
