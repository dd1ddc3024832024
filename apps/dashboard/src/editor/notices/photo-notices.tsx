import { imageIds } from "@fieldcase/core";
import { Notice } from "@fieldcase/ui";
import { ImageUp } from "lucide-react";
import { type ReactNode, useSyncExternalStore } from "react";
import { count } from "../../shell/count.ts";
import { useObserved } from "../use-observed.ts";
import type { Workspace } from "../workspace.ts";

/** The photos in this form that the server does not have. */
export function PhotoNotices({ workspace }: { workspace: Workspace }): ReactNode {
  const { store, configuration } = workspace;
  const { photos } = useObserved(workspace.photos);
  const inForm = useSyncExternalStore(store.subscribe, () =>
    photos.length > 0 ? imageIds(configuration, store.data).join() : "",
  );
  const shown = photos.filter(({ id }) => inForm.includes(id));
  const waiting = shown.filter(({ refusal }) => !refusal);
  return (
    <>
      {waiting.length > 0 && (
        <Notice tone="warning" icon={ImageUp}>
          <strong className="font-medium">
            {count(waiting.length, "photo")} not uploaded yet.
          </strong>{" "}
          {waiting.every(({ kept }) => kept)
            ? "This browser keeps trying while the editor is open, also after a reload."
            : "This browser's storage has no room, so keep this page open until the upload is done."}
        </Notice>
      )}
      {shown
        .filter(({ refusal }) => refusal)
        .map(({ id, file, refusal }) => (
          <Notice key={id} tone="danger">
            <bdi className="font-medium">{file.name}</bdi> was not uploaded. {refusal}
          </Notice>
        ))}
    </>
  );
}
