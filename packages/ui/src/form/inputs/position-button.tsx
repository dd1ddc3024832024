import { LocateFixed } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Button } from "../../controls/button.tsx";
import { useUnfinished } from "./unfinished.ts";
import { useLateCallback } from "./use-late-callback.ts";

type Props = { children: string; onPosition: (position: GeolocationCoordinates) => void };

export function PositionButton({ children, onPosition }: Props): ReactNode {
  const [busy, setBusy] = useState(false);
  const [failure, setFailure] = useState<string>();
  const deliver = useLateCallback(onPosition);
  useUnfinished(busy);

  function locate(): void {
    setBusy(true);
    setFailure(undefined);
    navigator.geolocation.getCurrentPosition(
      ({ coords }) => {
        setBusy(false);
        deliver(coords);
      },
      (error) => {
        setBusy(false);
        setFailure(
          error.code === error.PERMISSION_DENIED
            ? "This site may not use your position. Allow it in the browser, or type the position."
            : "Your position could not be found. Try again in the open, or type it.",
        );
      },
      { enableHighAccuracy: true, timeout: 60_000 },
    );
  }

  return (
    <>
      <Button icon={LocateFixed} busy={busy} onClick={locate}>
        {children}
      </Button>
      {failure && (
        <p role="alert" className="order-last basis-full text-danger">
          <bdi>{failure}</bdi>
        </p>
      )}
    </>
  );
}
