// What runs in an installable game's service worker. The functions are copied into it as text, so they may use each
// other, `ownUpload` and the browser, and nothing else.
//
// Each upload has a cache of its own, which is used only once it is whole. A page is tied to the upload that it
// started with, so an open game never gets a newer one's files.
//
// A new worker only downloads its upload and marks it as the newest, which the worker in charge then serves. It doesn't
// skip its wait: in Chromium, a request that is made just as a worker takes over can hang.

/** `files` holds the SHA-256 of each file but the page, by path. The page holds `id`. */
export interface Upload {
  readonly id: string;
  readonly files: Record<string, string>;
}

interface WorkerEvent extends Event {
  readonly request: Request;
  readonly clientId: string;
  readonly resultingClientId: string;
  readonly data: unknown;
  readonly source: { id: string };
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}

declare const ownUpload: Upload;
declare const self: {
  registration: ServiceWorkerRegistration;
  clients: { claim(): Promise<void>; get(id: string): Promise<unknown> };
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
};

/** No address holds a space, so no game's caches begin like those of the game in the folder above. */
function cacheName(id: string): string {
  return `tickwork ${self.registration.scope} ${id}`;
}

function addressOf(path: string): string {
  return self.registration.scope + path.split('/').map(encodeURIComponent).join('/');
}

function pathOf(address: string): string | undefined {
  const { scope } = self.registration;
  try {
    const path = address.replace(/[?#].*/, '').slice(scope.length);
    return address.startsWith(scope) ? decodeURIComponent(path) || 'index.html' : undefined;
  } catch {
    return undefined;
  }
}

function stored(id: string, path: string): Promise<Response | undefined> {
  return caches.match(addressOf(path), { cacheName: cacheName(id), ignoreVary: true });
}

async function newestUpload(): Promise<Upload> {
  return (await stored('newest', 'upload'))?.json() ?? ownUpload;
}

async function isGenuine(upload: Upload, path: string, response: Response): Promise<boolean> {
  // Hosts add scripts of their own to a page.
  if (path === 'index.html') return (await response.clone().text()).includes(upload.id);
  const digest = await crypto.subtle.digest('SHA-256', await response.clone().arrayBuffer());
  return btoa(String.fromCharCode(...new Uint8Array(digest))) === upload.files[path];
}

/** Fails for an upload that is only half there. The browser tries again at the next visit. */
async function download(upload: Upload): Promise<void> {
  const cache = await caches.open(cacheName(upload.id));
  const earlier = (await caches.keys()).filter((name) => name.startsWith(cacheName('')));
  const store = async (path: string): Promise<void> => {
    let response: Response | undefined;
    for (const name of earlier) {
      const kept = response
        ? undefined
        : await caches.match(addressOf(path), { cacheName: name, ignoreVary: true });
      if (kept && (await isGenuine(upload, path, kept))) response = kept;
    }
    if (!response) {
      // The query gets past a CDN's copy of the last upload.
      response = await fetch(`${addressOf(path)}?${upload.id}`, { cache: 'no-store' });
      if (!response.ok || !(await isGenuine(upload, path, response)))
        throw new Error(`The server's ${path} is missing, or is not this build's.`);
    }
    // A response that was redirected can't answer a navigation, and a copy of it can.
    await cache.put(addressOf(path), new Response(await response.blob(), { headers: response.headers }));
  };
  const waiting = Object.keys(upload.files);
  const lane = async (): Promise<void> => {
    for (let path = waiting.pop(); path; path = waiting.pop()) await store(path);
  };
  await Promise.all(Array.from({ length: 6 }, lane));
  // It comes last, so a cache that has the page has everything.
  await store('index.html');
}

async function install(): Promise<void> {
  await download(ownUpload);
  const mark = new Response(JSON.stringify(ownUpload));
  await (await caches.open(cacheName('newest'))).put(addressOf('upload'), mark);
}

async function tie(clientId: string, id: string): Promise<void> {
  if (clientId) await (await caches.open(cacheName('pages'))).put(addressOf(clientId), new Response(id));
}

/** Deletes the uploads that no open page plays. */
async function tidy(): Promise<void> {
  const pages = await caches.open(cacheName('pages'));
  const needed = ['pages', 'newest'];
  for (const request of await pages.keys()) {
    const clientId = pathOf(request.url) ?? '';
    if (await self.clients.get(clientId)) needed.push((await (await pages.match(request))?.text()) ?? '');
    else await pages.delete(request);
  }
  for (const name of await caches.keys()) {
    if (!name.startsWith(cacheName('')) || needed.map(cacheName).includes(name)) continue;
    // A newer worker may be filling its cache, or may just have marked it.
    if (self.registration.installing) return;
    if (name !== cacheName((await newestUpload()).id)) await caches.delete(name);
  }
}

/** Runs at each launch. `wasStored` is whether the page came from the cache. */
async function lookAfter(upload: Upload, wasStored: boolean): Promise<void> {
  const live = await fetch(addressOf('index.html'), { cache: 'no-cache' }).catch(() => undefined);
  const isWithdrawn = live?.ok && pathOf(live.url) && !(await live.text()).includes('tickwork-upload');
  if (!isWithdrawn) {
    // Another game on the site may have emptied the caches.
    if (!wasStored) await download(upload);
    await tidy();
  } else if (wasStored) {
    // The site has a build that isn't installable. This page keeps its files, and the next one comes from there.
    await (await caches.open(cacheName(upload.id))).delete(addressOf('index.html'));
  } else {
    await self.registration.unregister();
    for (const name of await caches.keys()) if (name.startsWith(cacheName(''))) await caches.delete(name);
  }
}

/** Streamed music asks for parts of its file. */
async function partOf(response: Response, range: string | null): Promise<Response> {
  const [, from, to] = /^bytes=(\d*)-(\d*)$/.exec(range ?? '') ?? [];
  if (!from && !to) return response;
  const file = await response.blob();
  const start = from ? Number(from) : Math.max(file.size - Number(to), 0);
  const end = from && to ? Math.min(Number(to) + 1, file.size) : file.size;
  if (start >= end)
    return new Response(null, { status: 416, headers: { 'content-range': `bytes */${file.size}` } });
  const headers = {
    'content-range': `bytes ${start}-${end - 1}/${file.size}`,
    'content-length': String(end - start),
    'content-type': file.type,
  };
  return new Response(file.slice(start, end), { status: 206, headers });
}

async function answerNavigation(event: WorkerEvent, path: string): Promise<Response> {
  const upload = await newestUpload();
  if (path !== 'index.html' && !Object.hasOwn(upload.files, path)) return fetch(event.request);
  const isWhole = Boolean(await stored(upload.id, 'index.html'));
  const page = isWhole && (await stored(upload.id, path));
  if (page) await tie(event.resultingClientId, upload.id);
  event.waitUntil(lookAfter(upload, isWhole).catch(() => {}));
  return page || fetch(event.request);
}

async function answerRequest(
  { request, clientId, resultingClientId }: WorkerEvent,
  path: string,
): Promise<Response> {
  const id = clientId ? await (await stored('pages', clientId))?.text() : (await newestUpload()).id;
  // A page's workers play the same upload.
  if (id) await tie(resultingClientId, id);
  const range = request.headers.get('range');
  const file = id && (await stored(id, path));
  if (file) return partOf(file, range);
  return fetch(request).catch(async (error) => {
    const newest = !id && (await stored((await newestUpload()).id, path));
    return newest ? partOf(newest, range) : Promise.reject(error);
  });
}

function listen(): void {
  self.addEventListener('install', (event) => event.waitUntil(install()));
  self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));
  // A page that came from the server says which upload it is.
  self.addEventListener('message', (event) => event.waitUntil(tie(event.source.id, String(event.data))));
  self.addEventListener('fetch', (event) => {
    const { url, method, mode } = event.request;
    const path = method === 'GET' ? pathOf(url) : undefined;
    if (!path) return;
    event.respondWith(mode === 'navigate' ? answerNavigation(event, path) : answerRequest(event, path));
  });
}

export function serviceWorkerScript(contents: Upload): string {
  const storing = [
    cacheName,
    addressOf,
    pathOf,
    stored,
    newestUpload,
    isGenuine,
    download,
    install,
    tie,
    tidy,
  ];
  const code = [...storing, lookAfter, partOf, answerNavigation, answerRequest, listen].join('\n');
  return `const ownUpload = ${JSON.stringify(contents, null, 2)};\n${code}\nlisten();\n`;
}
