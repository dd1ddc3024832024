import { mustHappen, testSimulation } from "@fieldcase/api/testing/simulation";
import { killPoints } from "./kill-points.ts";
import { sdkDevice } from "./sdk-device.ts";

testSimulation("a client that is killed between storage writes loses no edit and doubles none", {
  operations: 500,
  kinds: [sdkDevice],
  mustHappen: [
    ...mustHappen,
    ...killPoints,
    ...["edit cut short, and there", "edit cut short, and gone"],
    ...["edit during a sync", "synced under an open form"],
    ...["two tabs synced at once", "commit turned down"],
  ],
});
