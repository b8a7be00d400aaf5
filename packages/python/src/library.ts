// Bundlers find each file by its literal address. `?inline` puts it in the script, since some hosts won't serve .py.
const ADDRESSES = (): Record<string, URL> => ({
  '_arguments.py': new URL('../library/_arguments.py?inline', import.meta.url),
  '_host.py': new URL('../library/_host.py?inline', import.meta.url),
  '_lifecycle.py': new URL('../library/_lifecycle.py?inline', import.meta.url),
  '_math.py': new URL('../library/_math.py?inline', import.meta.url),
  '_plain.py': new URL('../library/_plain.py?inline', import.meta.url),
  'collections.py': new URL('../library/collections.py?inline', import.meta.url),
  'common.py': new URL('../library/common.py?inline', import.meta.url),
  'qs.py': new URL('../library/qs.py?inline', import.meta.url),
  'random.py': new URL('../library/random.py?inline', import.meta.url),
});

async function read(address: URL): Promise<string> {
  const files = address.protocol === 'file:' && globalThis.process?.getBuiltinModule('node:fs');
  return files ? files.readFileSync(address, 'utf8') : (await fetch(address)).text();
}

/** The Python modules that every game can import, by file name. */
export async function loadLibrary(): Promise<Record<string, string>> {
  const files = Object.entries(ADDRESSES()).map(async ([name, address]) => [name, await read(address)]);
  return Object.fromEntries(await Promise.all(files));
}
