import type { Field } from "@fieldcase/core";
import { Notice, RelativeTime } from "@fieldcase/ui";
import { MessageSquare, Undo2 } from "lucide-react";
import type { ReactNode } from "react";
import { count } from "../../shell/count.ts";
import type { Comment } from "../use-return-comments.ts";
import { AnswerLinks } from "./answer-links.tsx";

export function CommentNote({ comment }: { comment: Comment }): ReactNode {
  return (
    <Notice icon={MessageSquare}>
      <bdi className="font-medium">{comment.author.name}</bdi>
      <Said text={comment.text} />
    </Notice>
  );
}

type Props = { comments: Comment[]; fields?: Field[] };

/** The reviewer's word on the whole case, and the way to their comments on single answers. */
export function ReturnNotice({ comments, fields }: Props): ReactNode {
  const [first] = comments;
  if (!first) return null;
  // With those whose row has been removed since.
  const general = comments
    .filter(({ path }) => !path)
    .map(({ text }) => text)
    .join("\n");
  const paths = comments.flatMap(({ path }) => path ?? []);
  return (
    <Notice icon={Undo2}>
      <strong className="font-medium">{first.author.name} returned this case</strong>{" "}
      <RelativeTime time={first.createdAt} />.{general && <Said text={general} />}
      {paths.length > 0 && (
        <p>
          {count(paths.length, "comment")} on <AnswerLinks paths={paths} fields={fields} />
        </p>
      )}
    </Notice>
  );
}

function Said({ text }: { text: string }): ReactNode {
  return (
    <p dir="auto" className="whitespace-pre-wrap">
      {text}
    </p>
  );
}
