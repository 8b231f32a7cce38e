/** The service worker: it keeps one build of the site for use without a network. */
declare const self: ServiceWorkerGlobalScope;
declare const BUILD: string;
declare const FILES: string[];

/** Copies of the site under different paths of one host share the cache storage. */
const prefix = `gsas ${self.registration.scope} `;
const current = prefix + BUILD;

/** A hall's network may accept a request and never answer it. */
const NETWORK_PATIENCE_MS = 2500;

async function install(): Promise<void> {
  const cache = await caches.open(current);
  await cache.addAll(FILES.map((file) => new Request(file, { cache: "no-cache" })));
  await self.skipWaiting();
}

/** Keeps the build before this one too, since an open tab may still ask for its files. */
async function activate(): Promise<void> {
  const older = (await caches.keys()).filter((name) => name.startsWith(prefix) && name !== current);
  await Promise.all(older.slice(0, -1).map((name) => caches.delete(name)));
  await self.clients.claim();
}

/**
 * The page comes from the network when there is one, so a new version shows at the next visit. The kept page stands
 * in only for a host that fails: a redirect, a demand to sign in and "not found" are answers that the visitor must get.
 */
async function page(request: Request): Promise<Response> {
  const match = await caches.match("./", { cacheName: current, ignoreVary: true });
  const fresh = fetch(request, { cache: "no-cache" });
  if (!match) return fresh;
  // A browser refuses a page that was itself fetched through a redirect, and a copy has no such past.
  const kept = new Response(match.body, match);
  const late = new Promise<Response>((resolve) => setTimeout(resolve, NETWORK_PATIENCE_MS, kept));
  const failed = ({ status }: Response): boolean => status >= 500 || status === 408 || status === 429;
  return Promise.race([fresh.then((response) => (failed(response) ? kept : response)).catch(() => kept), late]);
}

/** Every other file has its content's hash in its name, so a kept copy is never stale. */
async function asset(request: Request): Promise<Response> {
  return (await caches.match(request, { ignoreVary: true })) ?? fetch(request);
}

self.addEventListener("install", (event) => event.waitUntil(install()));
self.addEventListener("activate", (event) => event.waitUntil(activate()));
self.addEventListener("fetch", (event) => {
  const { origin, pathname } = new URL(event.request.url);
  const address = origin + pathname;
  const { scope } = self.registration;
  if (address === scope || address === `${scope}index.html`) event.respondWith(page(event.request));
  else if (address.startsWith(`${scope}assets/`)) event.respondWith(asset(event.request));
});

export {};
