import type { AnswerSettings } from "@fieldcase/ui";
import { useEffect, useMemo, useRef, useState } from "react";
import { client } from "../device/client.ts";
import { errorText } from "../shell/error-text.ts";

const blank = "data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 4 3'/%3E";

/** Resolves once the photo is safe on the device. */
export async function addImage(file: File): Promise<string> {
  try {
    const author = (await client.session())?.user.id;
    const bytes = new Uint8Array(await file.arrayBuffer());
    // Another tab may have signed somebody else in while the file was read.
    if ((await client.session())?.user.id !== author) throw new Error("Sign in again to add it.");
    return await client.attachPhoto(bytes);
  } catch (cause) {
    throw new Error(errorText(cause), { cause });
  }
}

/**
 * Shows photos from their bytes, each loaded when it is first drawn. An `<img>` that named the
 * server would fail offline, and send the dashboard's cookie.
 */
export function usePhotos(language: string | undefined): AnswerSettings {
  const asked = useRef(new Set<string>());
  const made = useRef<string[]>([]);
  const [urls, setUrls] = useState<Record<string, string | null>>({});
  useEffect(() => () => made.current.forEach(URL.revokeObjectURL), []);

  return useMemo(() => {
    async function load(id: string): Promise<void> {
      asked.current.add(id);
      const bytes = await client.photo(id, "large").catch(() => undefined);
      // Browsers tell image formats apart themselves. The type keeps it from opening as a page.
      const url = bytes && URL.createObjectURL(new Blob([bytes.slice()], { type: "image/jpeg" }));
      if (url) made.current.push(url);
      setUrls((before) => ({ ...before, [id]: url ?? null }));
    }
    return {
      language,
      missingImages: Object.keys(urls).filter((id) => urls[id] === null),
      imageUrl(given) {
        const id = given.toLowerCase();
        if (!asked.current.has(id)) void load(id);
        return urls[id] ?? blank;
      },
    };
  }, [language, urls]);
}
