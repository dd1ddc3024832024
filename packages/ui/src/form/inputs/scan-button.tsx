import { ScanBarcode } from "lucide-react";
import { type ReactNode, useRef, useState } from "react";
import { Button } from "../../controls/button.tsx";
import { useForm } from "../form-context.ts";
import { useLateCallback } from "./use-late-callback.ts";

type Detector = new () => { detect(image: ImageBitmap): Promise<{ rawValue: string }[]> };

/** Reads a barcode from a photo, in the browsers that can. Elsewhere the code is typed. */
export function ScanButton({ onCode }: { onCode: (code: string) => void }): ReactNode {
  const { BarcodeDetector } = globalThis as { BarcodeDetector?: Detector };
  const { readOnly } = useForm();
  const camera = useRef<HTMLInputElement>(null);
  const [failed, setFailed] = useState(false);
  const deliver = useLateCallback(onCode);
  if (!BarcodeDetector || readOnly) return null;

  const scan = async (input: HTMLInputElement): Promise<void> => {
    const [photo] = input.files ?? [];
    if (!photo) return;
    input.value = "";
    const [code] = await createImageBitmap(photo)
      .then((image) => new BarcodeDetector().detect(image).finally(() => image.close()))
      .catch(() => []);
    setFailed(!code);
    if (code) deliver(code.rawValue);
  };

  return (
    <div className="mt-1.5 flex flex-wrap items-center gap-3">
      <input
        ref={camera}
        hidden
        type="file"
        accept="image/*"
        capture="environment"
        onChange={(event) => scan(event.target)}
      />
      <Button icon={ScanBarcode} onClick={() => camera.current?.click()}>
        Scan
      </Button>
      {failed && (
        <bdi role="alert" className="text-danger">
          No code was found in the photo. Try closer, or type it.
        </bdi>
      )}
    </div>
  );
}
