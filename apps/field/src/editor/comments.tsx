import type { Case, ReviewComment } from "@fieldcase/client";
import { type Field, followPointer, type Pointer } from "@fieldcase/core";
import {
  AnswerContext,
  focusAnswer,
  type Note,
  Notice,
  questionLabel,
  RelativeTime,
} from "@fieldcase/ui";
import { MessageSquare } from "lucide-react";
import { type ReactNode, use, useMemo, useState, useSyncExternalStore } from "react";
import { reviewComments } from "../cases/review-comments.ts";
import type { Draft } from "./draft.ts";

/** A reviewer's comments, each of which stays with its row as rows move in the open form. */
export function useComments(
  { store, configuration }: Draft,
  current: Case | undefined,
): { comments: ReviewComment[]; notes: Note[] } {
  const [opened] = useState(store.data);
  // As text, so that only a change draws the notes again.
  const text = useSyncExternalStore(store.subscribe, () =>
    JSON.stringify(
      (current ? reviewComments(current) : []).map(({ path, ...comment }) => ({
        ...comment,
        path: path && followPointer(configuration.fields, opened, store.data, path),
      })),
    ),
  );
  return useMemo(() => {
    const comments: ReviewComment[] = JSON.parse(text);
    const notes = comments.flatMap(({ path, ...comment }) =>
      path ? { path, node: <CommentNote {...comment} /> } : [],
    );
    return { comments, notes };
  }, [text]);
}

function CommentNote({ author, text }: ReviewComment): ReactNode {
  return (
    <Notice icon={MessageSquare}>
      <bdi className="font-medium">{author.name}</bdi>
      <p dir="auto" className="whitespace-pre-wrap">
        {text}
      </p>
    </Notice>
  );
}

/** The reviewer's word on the whole case, and the way to their comments on single answers. */
export function ReviewNotice(props: { comments: ReviewComment[]; fields?: Field[] }): ReactNode {
  const { comments, fields } = props;
  const [first] = comments;
  if (!first) return null;
  return (
    <Notice icon={MessageSquare}>
      <strong className="font-medium">
        <bdi>{first.author.name}</bdi> {first.outcome} this case
      </strong>{" "}
      <RelativeTime time={first.createdAt} />.
      <p dir="auto" className="whitespace-pre-wrap">
        {comments.flatMap(({ path, text }) => (path ? [] : text)).join("\n")}
      </p>
      {[...new Set(comments.flatMap(({ path }) => path || []))].map((path) => (
        <AnswerLink key={path} path={path} fields={fields} />
      ))}
    </Notice>
  );
}

/** A question by name, which jumps to its field. */
export function AnswerLink({ path, fields }: { path: Pointer; fields?: Field[] }): ReactNode {
  const { language } = use(AnswerContext);
  return (
    <button
      type="button"
      className="block min-h-10 max-w-full truncate text-start underline"
      onClick={() => focusAnswer(path)}
    >
      <bdi>{questionLabel(fields, path, language)}</bdi>
    </button>
  );
}
