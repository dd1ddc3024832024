import { type Field, imageAnswers } from "@fieldcase/core";
import { AnswerContext, AnswerLabel, labelTrail, Notice } from "@fieldcase/ui";
import { ImageOff } from "lucide-react";
import { type ReactNode, use } from "react";
import { count } from "../shell/count.ts";
import type { Case } from "./case.ts";

const most = 8;

type Props = { shown: Case; fields?: Field[]; children?: ReactNode };

/** The questions whose photos are still on a device. `children` says what follows from that. */
export function MissingPhotos({ shown, fields, children }: Props): ReactNode {
  const { language, missingImages } = use(AnswerContext);
  if (!missingImages?.length) return null;
  const missing = imageAnswers(fields ?? [], shown.data).filter(({ id }) =>
    missingImages.includes(id),
  );
  if (missing.length === 0) return null;
  return (
    <Notice tone="warning" icon={ImageOff}>
      {count(missing.length, "photo")} {missing.length === 1 ? "has" : "have"} not arrived yet.{" "}
      {children}
      <ul aria-label="Missing photos" className="mt-1 list-disc ps-4">
        {missing.slice(0, most).map(({ path }) => (
          <li key={path}>
            <AnswerLabel labels={labelTrail(fields, path, language, shown.data).labels} />
          </li>
        ))}
        {missing.length > most && <li>and {missing.length - most} more</li>}
      </ul>
    </Notice>
  );
}
