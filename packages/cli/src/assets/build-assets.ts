import { dirname, join } from 'node:path';
import { CONVERTED_SUFFIX } from '@tickwork/assets';
import { normalizePath, type Plugin } from 'vite';
import { cliFolder, inRepository } from '../installation.ts';
import { findGameFile } from '../project/project.ts';
import type { Verdict } from './check-worker.ts';
import { conversionOf, convertibleFiles } from './conversion.ts';
import { checkByImport, checkByReading } from './declared-assets.ts';

/** Pages show these by themselves too, so they are converted only for a game that may want them. */
const PLAIN_IMAGE = /\.(gif|svg)$/i;
const MAY_DECLARE = /\b(assets|bundles|pythonGame)\b/;

function isTickworks(id: string, root: string): boolean {
  if (id.includes('/node_modules/@tickwork/')) return true;
  return (
    inRepository && id.startsWith(normalizePath(dirname(cliFolder))) && !id.startsWith(normalizePath(root))
  );
}

/** `modules` has the code of the page's own modules, by id. */
async function verdictOn(root: string, modules: ReadonlyMap<string, string>): Promise<Verdict> {
  const declaring = [...modules.values()].filter((code) => MAY_DECLARE.test(code));
  if (declaring.length === 0) return { converted: [] };
  const gameFile = findGameFile(root);
  const isStarted = gameFile && modules.has(normalizePath(join(root, gameFile)));
  const verdict = isStarted ? await checkByImport(root, gameFile) : {};
  if (verdict.converted || verdict.problems) return verdict;
  if (verdict.unknown) {
    const [reason] = verdict.unknown.split('\n');
    console.error(
      `note: Only the paths that ${gameFile} spells out are checked, since it doesn't run without a browser: ${reason}`,
    );
  }
  return { problems: await checkByReading(root, declaring) };
}

/** Stops a build for a declared asset that can't be used, and adds the converted form of each map and piece of art. */
export function buildAssets(root: string): Plugin {
  const folder = join(root, 'static');
  return {
    name: 'tickwork:build-assets',
    // Before the last build is cleared away, so that a bad asset doesn't cost it.
    async buildEnd(error) {
      if (error) return;
      const ids = [...this.getModuleIds()].filter((id) => !isTickworks(id, root));
      const modules = new Map(ids.map((id) => [id, this.getModuleInfo(id)?.code ?? '']));
      const mentions = (text: string): boolean => [...modules.values()].some((code) => code.includes(text));
      const { converted, problems } = await verdictOn(root, modules);
      const stop = (message: string): void => {
        // Such a game's files may be anywhere.
        if (mentions('assetBase')) console.error(`note: ${message}`);
        else throw new Error(message);
      };
      if (problems) stop(problems);

      // A page may declare more than its game's module does in Node, so all else is converted too.
      const others = convertibleFiles(folder).filter(
        (path) => !PLAIN_IMAGE.test(path) || !converted || mentions(path),
      );
      for (const path of new Set([...(converted ?? []), ...others])) {
        const { json, failure } = conversionOf(folder, path);
        const isNamed = !converted && !PLAIN_IMAGE.test(path) && [`"${path}"`, `'${path}'`].some(mentions);
        if (failure && (isNamed || converted?.includes(path))) stop(failure);
        this.emitFile({ type: 'asset', fileName: path + CONVERTED_SUFFIX, source: json });
      }
    },
  };
}
