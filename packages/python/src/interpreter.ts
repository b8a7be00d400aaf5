/// <reference path="./micropython.d.ts" />
import instantiate, { type Device, type Instance } from '@micropython/micropython-webassembly-pyscript';
import { guardLoops } from './guard-loops.ts';
import { loadLibrary } from './library.ts';
import { pythonError } from './traceback.ts';

const STACK_WORDS = 65_536;
/** The heap grows past this as needed. */
const HEAP_BYTES = 4 * 2 ** 20;
const PATIENCE_MS = 5000;
const EXCEPTION = -1;

/** What Python can call, by name. Arguments and results are JSON, and an error becomes a ValueError. */
export type HostCalls = Readonly<Record<string, (...args: never[]) => unknown>>;

export interface Interpreter {
  /** Runs a request of library/_lifecycle.py. */
  request(name: string, ...args: unknown[]): void;
  /** The draws that Python handed over last. */
  readonly draws: Float64Array;
}

const encode = (value: unknown): Uint8Array => new TextEncoder().encode(JSON.stringify(value));

function answer(calls: HostCalls, message: string): [error: string | null, value: unknown] {
  let name: string;
  let args: never[];
  try {
    [name, args] = JSON.parse(message);
  } catch {
    // MicroPython writes what JSON can't hold as its repr.
    return [
      `expected finite numbers, strings and lists, not ${message.replace(/^.*?\[.*?\[|]]$/g, '').slice(0, 80)}`,
      null,
    ];
  }
  try {
    return [null, calls[name](...args)];
  } catch (error) {
    return [(error as Error).message, null];
  }
}

function writeFiles({ FS }: Instance, folder: string, files: Readonly<Record<string, string>>): void {
  for (const [path, text] of Object.entries(files)) {
    FS.mkdirTree(`${folder}/${path}`.replace(/\/[^/]*$/, ''));
    FS.writeFile(`${folder}/${path}`, text);
  }
}

function addDevice({ FS }: Instance, path: string, minor: number, device: Device): void {
  const number = FS.makedev(200, minor);
  FS.registerDevice(number, device);
  FS.mkdev(path, number);
}

/** Compiles to a function that runs a line of ASCII Python, and throws its traceback. */
function statement(python: Instance, source: string, files: Readonly<Record<string, string>>): () => void {
  // The result is three words: its kind, then a string's length and address.
  const result = python._malloc(12 + source.length + 1);
  python.stringToUTF8(source, result + 12, source.length + 1);
  return () => {
    python._mp_js_do_exec(result + 12, source.length, result);
    if (python.getValue(result, 'i32') !== EXCEPTION) return;
    const address = python.getValue(result + 8, 'i32');
    const typeAndTraceback = python.UTF8ToString(address, python.getValue(result + 4, 'i32'));
    python._free(address);
    throw pythonError(typeAndTraceback.slice(typeAndTraceback.indexOf('\x04') + 1), files);
  };
}

/**
 * Starts an interpreter of its own for a game's files. The two sides talk through device files, since that
 * moves a whole frame in one call, and makes no proxies.
 */
export async function startInterpreter(
  files: Readonly<Record<string, string>>,
  calls: HostCalls,
): Promise<Interpreter> {
  const [python, library] = await Promise.all([
    instantiate({
      print: (line) => console.log(line),
      printErr: (line) => console.error(line),
      stdin: () => null,
    }),
    loadLibrary(),
  ]).catch((cause) => {
    throw new Error(
      "Can't load Python. Serve the whole of build/ from a web server, outside a sandboxed frame.",
      { cause },
    );
  });
  python._mp_js_init(STACK_WORDS, HEAP_BYTES);
  python._proxy_c_init();
  writeFiles(python, '/lib', library);
  writeFiles(
    python,
    '/game',
    Object.fromEntries(Object.entries(files).map(([path, text]) => [path, guardLoops(text)])),
  );

  let began = 0;
  const served = { ...calls, overdue: () => performance.now() - began > PATIENCE_MS };
  let unread = encode(null);
  let draws = new Float64Array();
  addDevice(python, '/dev/calls', 0, {
    read(_, heap, offset, length) {
      const part = unread.subarray(0, length);
      heap.set(part, offset);
      unread = unread.subarray(length);
      return part.length;
    },
    write(_, heap, offset, length) {
      unread = encode(answer(served, new TextDecoder().decode(heap.subarray(offset, offset + length))));
      return length;
    },
  });
  addDevice(python, '/dev/draws', 1, {
    write(_, heap, offset, length) {
      draws = new Float64Array(heap.slice(offset, offset + length).buffer);
      return length;
    },
  });

  // These come before the game's folder is entered, so that no file of the game's can stand in for what they import.
  statement(
    python,
    'import sys\nsys.path[:] = "", "/lib", ".frozen"\nimport qs\nfrom _lifecycle import serve',
    files,
  )();
  python.FS.chdir('/game');
  const serve = statement(python, 'serve()', files);
  return {
    request(name, ...args) {
      began = performance.now();
      unread = encode([name, args]);
      draws = new Float64Array();
      serve();
    },
    get draws() {
      return draws;
    },
  };
}
