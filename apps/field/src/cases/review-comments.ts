import type { Case, ReviewComment } from "@fieldcase/client";

/** What a reviewer said last, for as long as the case stands where they left it. */
export function reviewComments({ comments, status, submitting }: Case): ReviewComment[] {
  const last = comments.at(-1);
  const outcome = status === "draft" ? "returned" : status === "active" ? "published" : undefined;
  if (!last || submitting || last.outcome !== outcome) return [];
  return comments.filter(({ revision }) => revision === last.revision);
}
