import type { AnswerSettings } from "@fieldcase/ui";

export const imageUrl: NonNullable<AnswerSettings["imageUrl"]> = (id, size) =>
  `/api/v1/images/${encodeURIComponent(id)}?size=${size}`;

/** Stores a photo at once, and gives its id. */
export async function uploadImage(file: File): Promise<string> {
  const body = new FormData();
  body.set("file", file);
  const answer: { id?: string; detail?: string } = await fetch("/api/v1/images", {
    method: "POST",
    body,
  })
    .then((response) => response.json())
    .catch(() => ({}));
  if (answer.id) return answer.id;
  throw new Error(
    answer.detail ?? "The server did not answer. Check your connection and try again.",
  );
}
