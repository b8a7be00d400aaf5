// What runs in a single-file game, before the game does. The functions are copied into the page as text, so they
// may use each other and the browser, and nothing else.

/** Gives the address of the embedded file that an address names, or else that address. */
type Locate = (address: string | URL) => string;

type Constructor = new (...values: unknown[]) => object;

declare const FileReaderSync: new () => { readAsText(file: Blob): string };

/** Has a global constructor take the arguments that `change` gives. */
function changeArguments(name: string, change: (...values: never[]) => unknown[]): void {
  const original: Constructor | undefined = Reflect.get(globalThis, name);
  if (!original) return;
  const construct = (target: Constructor, values: unknown[], newTarget: object): object =>
    Reflect.construct(target, change(...(values as never[])), newTarget as Constructor);
  Reflect.set(globalThis, name, new Proxy(original, { construct }));
}

function locateInStyle(css: string, locate: Locate): string {
  return css.replace(/url\(\s*(?:"([^"]*)"|'([^']*)'|([^)\s]*))\s*\)/gi, (whole, double, single, bare) => {
    const address = double ?? single ?? bare;
    return locate(address) === address ? whole : `url("${locate(address)}")`;
  });
}

/** The file at an address, among those whose paths start from the address `root`. */
function fileAt(address: string | URL, files: Map<string, Blob>, root: string): Blob | undefined {
  try {
    const { href } = new URL(address, globalThis.document?.baseURI ?? location.href);
    const path = href.replace(/[?#].*/, '');
    return path.startsWith(root) ? files.get(decodeURIComponent(path.slice(root.length))) : undefined;
  } catch {
    return undefined;
  }
}

/** Answers the requests of a page or a worker from `files`. */
function serveFiles(files: Map<string, Blob>, root: string, runtime: string): Locate {
  const addresses = new Map<Blob, string>();
  const locate: Locate = (address) => {
    const file = fileAt(address, files, root);
    if (!file) return String(address);
    if (!addresses.has(file)) addresses.set(file, URL.createObjectURL(file));
    return addresses.get(file) + (/#.*/.exec(String(address))?.[0] ?? '');
  };

  const fetchOutside = fetch;
  globalThis.fetch = async (input, options) => {
    const address = input instanceof Request ? input.url : input;
    const file = fileAt(address, files, root);
    options?.signal?.throwIfAborted();
    if (file) return new Response(file, { headers: { 'content-length': String(file.size) } });
    const target = new URL(address, globalThis.document?.baseURI ?? location.href);
    if (target.protocol === 'file:') return new Response(null, { status: 404 });
    return fetchOutside(input instanceof Request ? input : target, options);
  };

  const { open } = XMLHttpRequest.prototype;
  XMLHttpRequest.prototype.open = function (method: string, address: string | URL, ...rest: unknown[]) {
    Reflect.apply(open, this, [method, locate(address), ...rest]);
  };
  changeArguments('FontFace', (family, source: unknown, descriptors) => [
    family,
    typeof source === 'string' ? locateInStyle(source, locate) : source,
    descriptors,
  ]);

  // Chromium starts no module worker from a file, and a worker needs the files too. So each starts as this script.
  const starter = new Blob([`(() => {${runtime}\nstartWorker();})()`], { type: 'text/javascript' });
  globalThis.Worker &&= class extends Worker {
    constructor(address: string | URL, options?: WorkerOptions) {
      const isEmbedded = fileAt(address, files, root);
      super(
        isEmbedded ? URL.createObjectURL(starter) : address,
        isEmbedded ? { name: options?.name } : options,
      );
      if (!isEmbedded) return;
      const { href } = new URL(address, globalThis.document?.baseURI ?? location.href);
      super.postMessage({ files, root, runtime, href, isModule: options?.type === 'module' });
    }
  };
  return locate;
}

/** The first message brings the files and the address of the worker's own script. */
function startWorker(): void {
  const start = (event: MessageEvent): void => {
    const { files, root, runtime, href, isModule } = event.data;
    Object.defineProperty(globalThis, 'location', { value: new URL(href) });
    const locate = serveFiles(files, root, runtime);
    const importOutside: (...addresses: string[]) => void = Reflect.get(globalThis, 'importScripts');
    Reflect.set(globalThis, 'importScripts', (...addresses: string[]) =>
      importOutside(...addresses.map(locate)),
    );
    const code = new FileReaderSync().readAsText(fileAt(href, files, root) as Blob);
    const script = isModule ? `(async () => {"use strict";${code}\n})().catch(reportError)` : code;
    importOutside(URL.createObjectURL(new Blob([script], { type: 'text/javascript' })));
  };
  addEventListener('message', start, { once: true });
}

/** Leads the addresses that code gives to elements and styles to the embedded files. */
function redirectElements(locate: Locate): void {
  const properties: [{ prototype: object }, string][] = [
    [HTMLImageElement, 'src'],
    [HTMLMediaElement, 'src'],
    [HTMLSourceElement, 'src'],
    [HTMLScriptElement, 'src'],
    [HTMLVideoElement, 'poster'],
    [HTMLLinkElement, 'href'],
  ];
  for (const [{ prototype }, name] of properties) {
    const { set } = Object.getOwnPropertyDescriptor(prototype, name) as PropertyDescriptor;
    Object.defineProperty(prototype, name, {
      set(address) {
        set?.call(this, locate(address));
      },
    });
  }
  const { setAttribute } = Element.prototype;
  Element.prototype.setAttribute = function (name, value) {
    setAttribute.call(this, name, name === 'src' ? locate(value) : value);
  };
  changeArguments('Audio', (address?: string) => (address === undefined ? [] : [locate(address)]));
  changeArguments('SharedWorker', (address: string, options) => [locate(address), options]);

  const redirect = (element: Element): void => {
    for (const name of ['src', 'poster', 'href', 'style']) {
      const value = element.getAttribute(name);
      if (!value || value.startsWith('data:')) continue;
      const located = name === 'style' ? locateInStyle(value, locate) : locate(value);
      if (located !== value) setAttribute.call(element, name, located);
    }
    if (!(element instanceof HTMLStyleElement)) return;
    const css = locateInStyle(element.textContent, locate);
    if (css !== element.textContent) element.textContent = css;
  };
  new MutationObserver((changes) => {
    for (const { target, addedNodes } of changes) {
      if (target instanceof Element) redirect(target);
      for (const node of addedNodes)
        if (node instanceof Element)
          for (const element of [node, ...node.querySelectorAll('*')]) redirect(element);
    }
  }).observe(document, { subtree: true, childList: true, attributeFilter: ['style', 'href', 'poster'] });
}

/** A game sets its cursor and then measures its canvas, which loads the image before any observer has run. */
function redirectCursors(locate: Locate): void {
  const { get, set } = Object.getOwnPropertyDescriptor(HTMLElement.prototype, 'style') as PropertyDescriptor;
  const traps: ProxyHandler<CSSStyleDeclaration> = {
    get(style, name) {
      const value = Reflect.get(style, name);
      return typeof value === 'function' ? value.bind(style) : value;
    },
    set: (style, name, value) =>
      Reflect.set(style, name, name === 'cursor' ? locateInStyle(`${value}`, locate) : value),
  };
  Object.defineProperty(HTMLCanvasElement.prototype, 'style', {
    get() {
      return new Proxy(get?.call(this), traps);
    },
    set,
  });
}

/** Each entry is a path, a media type, and the file in base 64. */
function startPage(entries: [string, string, string][], runtime: string): void {
  const files = new Map<string, Blob>();
  for (const [path, type, base64] of entries) {
    const text = atob(base64);
    const bytes = new Uint8Array(text.length);
    for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
    files.set(path, new Blob([bytes], { type }));
  }
  // A page in a data: or blob: address has no folder.
  if (!/^(file|https?):/.test(document.baseURI))
    document.head.append(Object.assign(document.createElement('base'), { href: 'file:///' }));
  const root = new URL('.', document.baseURI).href;
  const locate = serveFiles(files, root, runtime);
  redirectElements(locate);
  redirectCursors(locate);

  const modules = [...files.keys()]
    .filter((path) => /\.m?js$/.test(path))
    .map((path) => new URL(path, root).href);
  if (modules.length > 0) {
    const imports = Object.fromEntries(modules.map((address) => [address, locate(address)]));
    const map = { type: 'importmap', text: JSON.stringify({ imports }) };
    document.head.append(Object.assign(document.createElement('script'), map));
  }
  document.currentScript?.remove();
}

/** A script that makes the page behave as if these files were beside it. */
export function fileServerScript(entries: [path: string, type: string, base64: string][]): string {
  const shared = [changeArguments, locateInStyle, fileAt, serveFiles, startWorker];
  const runtime = `[${shared.map(({ name }) => name)}].join('\\n')`;
  const data = JSON.stringify(entries).replaceAll('<', '\\u003c');
  return `(() => {\n${[...shared, redirectElements, redirectCursors, startPage].join('\n')}\nstartPage(${data}, ${runtime});\n})()`;
}
