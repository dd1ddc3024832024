import { fieldApp } from "@fieldcase/core";

const checkEvery = 60 * 60_000;
const offerEvery = 3_000;

let registration: ServiceWorkerRegistration | undefined;
let isOutdated = false;
let isIdle = (): boolean => false;

/** Installs the service worker, which stores each version whole, and looks for newer ones. */
export async function keepUpdated(): Promise<void> {
  const workers = navigator.serviceWorker as ServiceWorkerContainer | undefined;
  if (!workers) return;
  let hadWorker = workers.controller !== null;
  workers.addEventListener("controllerchange", () => {
    isOutdated ||= hadWorker;
    hadWorker = true;
    updateIfIdle();
  });

  async function check(): Promise<void> {
    try {
      // Registering again also repeats a first installation that the network cut short.
      registration = await workers?.register(`${fieldApp.path}/service-worker.js`, {
        scope: fieldApp.path,
      });
      updateIfIdle();
      await registration?.update();
      registration?.installing?.addEventListener("statechange", updateIfIdle);
    } catch {
      // Offline, so the stored version goes on.
    }
  }
  addEventListener("online", check);
  setInterval(check, checkEvery);
  document.addEventListener("visibilitychange", () => document.hidden || check());
  await check();
}

/** Lets a newer version replace this page while `condition` holds, until the result is called. */
export function allowUpdates(condition: () => boolean): () => void {
  isIdle = condition;
  updateIfIdle();
  // Nothing tells when the condition comes to hold, as when a closed form's last save ends.
  const timer = setInterval(updateIfIdle, offerEvery);
  return () => {
    clearInterval(timer);
    isIdle = () => false;
  };
}

function updateIfIdle(): void {
  if (!isIdle()) return;
  if (!isOutdated) {
    registration?.waiting?.postMessage("take-over");
    return;
  }
  // A second reload would cut a slow first one short.
  isOutdated = false;
  location.reload();
}
