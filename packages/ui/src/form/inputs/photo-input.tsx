import { Camera } from "lucide-react";
import { type ReactNode, useRef, useState } from "react";
import { fieldLabel } from "../../answers/answer-context.ts";
import { Photo } from "../../answers/photo.tsx";
import { Button } from "../../controls/button.tsx";
import { useForm } from "../form-context.ts";
import type { InputProps } from "./input-props.ts";
import { Removable } from "./removable.tsx";
import { useUnfinished } from "./unfinished.ts";
import { useLateCallback } from "./use-late-callback.ts";

export function PhotoInput({ field, value, onChange, described }: InputProps): ReactNode {
  const { addImage, language, readOnly } = useForm();
  const picker = useRef<HTMLInputElement>(null);
  const [busy, setBusy] = useState(false);
  const [failure, setFailure] = useState<{ file: File; reason: string }>();
  const deliver = useLateCallback(onChange);
  useUnfinished(busy || failure !== undefined);
  const hasPhoto = typeof value === "string";

  // The photo that is there stays until the new one is safe.
  async function add(file: File | undefined): Promise<void> {
    if (!file || !addImage) return;
    setBusy(true);
    setFailure(undefined);
    try {
      deliver(await addImage(file));
    } catch (error) {
      setFailure({ file, reason: error instanceof Error ? error.message : "" });
    } finally {
      setBusy(false);
    }
  }

  return (
    <div className="grid justify-items-start gap-2">
      {hasPhoto && (
        <bdi>
          <Photo id={value} label={fieldLabel(field, language)} />
        </bdi>
      )}
      {readOnly && !hasPhoto && <p className="text-muted italic">No photo</p>}
      {!readOnly && (
        <Removable what="photo" value={value} onChange={onChange}>
          {addImage && (
            <Button
              icon={Camera}
              busy={busy}
              aria-describedby={described["aria-describedby"]}
              onClick={() => picker.current?.click()}
            >
              {hasPhoto ? "Replace photo" : "Add photo"}
            </Button>
          )}
          {failure && <Button onClick={() => add(failure.file)}>Try again</Button>}
        </Removable>
      )}
      {failure && (
        <p role="alert" className="wrap-anywhere text-danger">
          <bdi>
            {failure.file.name} was not added. {failure.reason}
          </bdi>
        </p>
      )}
      <input
        ref={picker}
        type="file"
        accept="image/*,.heic,.heif"
        hidden
        onChange={({ target }) => {
          void add(target.files?.[0]);
          // Or picking the same file again would go unnoticed.
          target.value = "";
        }}
      />
    </div>
  );
}
