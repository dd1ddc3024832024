declare const self: ServiceWorkerGlobalScope;
/** Written in by the build, so that this file changes whenever another does. */
declare const release: { id: string; files: { url: string; integrity: string }[] };

const prefix = "fieldcase-field-";
const cacheName = prefix + release.id;
const page = "/field/index.html";

// All or nothing. The hashes turn away a Wi-Fi login page, and a file of another version.
// The browser's cache is passed over, or a spoilt copy in it would fail every later attempt too.
async function store(): Promise<void> {
  const cache = await caches.open(cacheName);
  await cache.addAll(
    release.files.map(
      ({ url, integrity }) => new Request(url, { integrity, cache: "reload", credentials: "omit" }),
    ),
  );
}

async function takeOver(): Promise<void> {
  // A still newer version may be filling its cache, and clears the others when its turn comes.
  const isNewest = !self.registration.installing && !self.registration.waiting;
  const older = isNewest ? (await caches.keys()).filter((name) => name.startsWith(prefix)) : [];
  await Promise.all(older.filter((name) => name !== cacheName).map((name) => caches.delete(name)));
  await self.clients.claim();
}

async function stored(url: string): Promise<Response> {
  const response = await caches.match(url, { cacheName, ignoreVary: true });
  return response ?? fetch(url, { credentials: "omit" });
}

self.addEventListener("install", (event) => event.waitUntil(store()));
self.addEventListener("activate", (event) => event.waitUntil(takeOver()));

// A new version waits until the app says that nobody is typing.
self.addEventListener("message", ({ data }) => {
  if (data === "take-over") void self.skipWaiting();
});

self.addEventListener("fetch", (event) => {
  const { origin, pathname } = new URL(event.request.url);
  if (origin !== location.origin || !/^\/field(\/|$)/.test(pathname)) return;
  if (release.files.some(({ url }) => url === pathname)) event.respondWith(stored(pathname));
  else if (event.request.mode === "navigate") event.respondWith(stored(page));
});
