import { Notice } from "@fieldcase/ui";
import decodeQR from "qr/decode.js";
import { type ReactNode, useEffect, useEffectEvent, useRef, useState } from "react";

const lookEvery = 200;

/** The rear camera, until it sees a QR code. Safari has no reader of its own. */
export function Scanner({ onText }: { onText: (text: string) => void }): ReactNode {
  const video = useRef<HTMLVideoElement>(null);
  const [failed, setFailed] = useState(false);
  const found = useEffectEvent(onText);

  useEffect(() => {
    const opening = openCamera();
    opening.then(
      (stream) => {
        if (video.current) video.current.srcObject = stream;
      },
      () => setFailed(true),
    );
    const canvas = document.createElement("canvas");
    const timer = setInterval(() => {
      const text = video.current && readFrame(video.current, canvas);
      if (!text) return;
      clearInterval(timer);
      found(text);
    }, lookEvery);
    return () => {
      clearInterval(timer);
      opening.then(closeCamera, () => {});
    };
  }, []);

  if (failed) {
    return (
      <Notice tone="danger">
        The camera did not open. Allow it in the browser's settings, or paste the code.
      </Notice>
    );
  }
  return (
    <video
      ref={video}
      aria-label="Camera"
      autoPlay
      muted
      playsInline
      className="aspect-square w-full rounded-lg bg-hover object-cover"
    />
  );
}

async function openCamera(): Promise<MediaStream> {
  return navigator.mediaDevices.getUserMedia({ video: { facingMode: "environment" } });
}

function closeCamera(stream: MediaStream): void {
  for (const track of stream.getTracks()) track.stop();
}

function readFrame(video: HTMLVideoElement, canvas: HTMLCanvasElement): string | undefined {
  const { videoWidth: width, videoHeight: height } = video;
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context || width === 0) return undefined;
  Object.assign(canvas, { width, height });
  context.drawImage(video, 0, 0);
  try {
    return decodeQR(context.getImageData(0, 0, width, height));
  } catch {
    // It throws for a frame without a code.
    return undefined;
  }
}
