import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, relative } from 'node:path';
import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { build, mergeConfig, normalizePath } from 'vite';
import { buildAssets } from '../assets/build-assets.ts';
import { UserError } from '../errors.ts';
import { writeOutput } from '../files.ts';
import { classicScript } from './classic-script.ts';
import { explain } from './explain.ts';
import { packedColors } from './packed-colors.ts';
import { findProject, viteConfig } from './project.ts';
import { reglAsModule } from './regl-as-module.ts';

function filesIn(folder: string): Record<string, Uint8Array> {
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort();
  return Object.fromEntries(
    paths
      .filter((path) => statSync(join(folder, path)).isFile())
      .map((path) => [normalizePath(path), readFileSync(join(folder, path))]),
  );
}

export async function buildGame(folder: string, { zip }: { zip?: boolean }): Promise<void> {
  const project = findProject(folder);
  const outDir = join(project.root, 'build');
  try {
    await build(
      mergeConfig(viteConfig(project), {
        // Relative addresses work under any sub-path.
        base: './',
        logLevel: 'silent',
        plugins: [buildAssets(project.root), reglAsModule(), packedColors(), classicScript()],
        build: { outDir, modulePreload: { polyfill: false }, reportCompressedSize: false },
      }),
    );
  } catch (error) {
    throw new UserError(explain(error));
  }

  const files = filesIn(outDir);
  const scripts = Object.entries(files).filter(([path]) => path.endsWith('.js'));
  const kilobytes = scripts.reduce((sum, [, bytes]) => sum + gzipSync(bytes).length, 0) / 1000;
  const shown = relative('.', outDir);
  console.log(
    `Built ${shown}/: ${Object.keys(files).length} files, ${kilobytes.toFixed(1)} kB of gzipped JavaScript.`,
  );
  if (zip) {
    writeOutput(`${outDir}.zip`, zipSync(files));
    console.log(`Wrote ${shown}.zip.`);
  }
}
