import { unknownName } from '@tickwork/ecs-core/text';
import type { Game } from '@tickwork/engine';
import { PlacedError, sourceAddress } from './faults.ts';
import { NODE_ONLY, packages } from './packages.ts';
import { CALL_GUARD, type Import, LOOP_GUARD, type Program } from './protocol.ts';
import type { Watchdog } from './watchdog.ts';

type Exports = Record<string, unknown>;

const loaderOf = (specifier: string): (typeof packages)[string] =>
  Object.hasOwn(packages, specifier) ? packages[specifier] : undefined;

/** Runs a program's modules, each once and after those that it imports. */
class Linker {
  private readonly program: Program;
  private readonly watchdog: Watchdog;
  private readonly loaded = new Map<string, Exports>();

  constructor(program: Program, watchdog: Watchdog) {
    this.program = program;
    this.watchdog = watchdog;
  }

  async run(file: string): Promise<Exports> {
    const known = this.loaded.get(file);
    if (known) return known;
    const exports: Exports = Object.defineProperty({}, '__esModule', { value: true });
    this.loaded.set(file, exports);
    const { code, imports } = this.program.modules[file];
    // Packages download side by side.
    for (const { specifier } of imports) loaderOf(specifier)?.().catch(() => {});
    const imported = new Map<string, Exports>();
    for (const request of imports) imported.set(request.specifier, await this.load(request, file));
    const wrapped = `(async (exports, require, ${LOOP_GUARD}, ${CALL_GUARD}) => {${code}\n})`;
    // biome-ignore lint/security/noGlobalEval: running the reader's code is the purpose, and only eval keeps its line numbers
    const body = globalThis.eval(`${wrapped}\n//# sourceURL=${sourceAddress(file)}`);
    await body(
      exports,
      (specifier: string) => imported.get(specifier),
      this.watchdog.loop,
      this.watchdog.call,
    );
    return exports;
  }

  private async load({ specifier, line, names }: Import, importer: string): Promise<Exports> {
    const refuse = (message: string): never => {
      throw new PlacedError(message, importer, line);
    };
    const { modules } = this.program;
    const path = decodeURI(new URL(specifier, `https://example/${importer}`).pathname.slice(1));
    const file = [path, `${path}.ts`].find((it) => specifier.startsWith('.') && Object.hasOwn(modules, it));
    const loadPackage = loaderOf(specifier);
    let exports: Exports;
    if (file) exports = await this.run(file);
    else if (loadPackage) exports = (await loadPackage()) as Exports;
    else if (specifier.startsWith('.')) return refuse(unknownName('file', path, Object.keys(modules)));
    else if (NODE_ONLY.test(specifier)) return refuse(`${specifier} runs only in Node, not in a page.`);
    else if (specifier.startsWith('@tickwork/'))
      return refuse(unknownName('package', specifier, Object.keys(packages)));
    else
      return refuse(
        `An example can import only its own files and the @tickwork packages, not "${specifier}".`,
      );

    // In a cycle of imports, a file may not have made its exports yet.
    const isComing = (name: string): boolean =>
      Boolean(file && modules[file].code.includes(`exports.${name}`));
    const missing = names.find((name) => !(name in exports) && !isComing(name));
    if (missing) refuse(`${specifier}: ${unknownName('export', missing, Object.keys(exports))}`);
    return exports;
  }
}

export async function loadGame(program: Program, watchdog: Watchdog): Promise<Game> {
  const { entry, files } = program;
  if (entry.endsWith('.py')) return (await import('@tickwork/python')).pythonGame(files);
  const { default: game } = await new Linker(program, watchdog).run(entry);
  if (typeof game === 'object' && game !== null) return game;
  throw new Error(`${entry} needs a game as its default export: export default defineGame({ … }).`);
}
