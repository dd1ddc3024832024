import { ImageOff } from "lucide-react";
import { type ReactNode, use, useState } from "react";
import { AnswerContext } from "./answer-context.ts";

export function Photo({ id, label }: { id: string; label: string }): ReactNode {
  const { imageUrl, missingImages } = use(AnswerContext);
  const [missingId, setMissingId] = useState<string>();
  if (!imageUrl || missingId === id || missingImages?.includes(id.toLowerCase())) {
    return (
      <span className="inline-flex items-center gap-2 rounded-md border border-dashed px-3 py-2 text-muted">
        <ImageOff className="size-4 shrink-0" />
        Photo not available. The device may not have sent it yet.
      </span>
    );
  }
  return (
    <a href={imageUrl(id, "large")} target="_blank" rel="noreferrer" className="block w-fit">
      <img
        src={imageUrl(id, "thumb")}
        alt={label}
        loading="lazy"
        onError={() => setMissingId(id)}
        className="h-32 min-w-16 rounded-md border bg-hover object-contain"
      />
    </a>
  );
}
