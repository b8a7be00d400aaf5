import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { build, type InlineConfig, mergeConfig } from 'vite';
import { buildAssets } from '../assets/build-assets.ts';
import { UserError } from '../errors.ts';
import { type BuiltFiles, pathsIn, writeOutput } from '../files.ts';
import { licenseNotices } from '../notices/plugin.ts';
import { classicScript } from './classic-script.ts';
import { explain } from './explain.ts';
import { packedColors } from './packed-colors.ts';
import { findProject, type Project, viteConfig } from './project.ts';
import { reglAsModule } from './regl-as-module.ts';

export interface BuildOptions {
  zip?: boolean;
  single?: boolean;
  installable?: boolean;
}

async function bundle(project: Project, outDir: string, more: InlineConfig): Promise<BuiltFiles> {
  const config = mergeConfig(viteConfig(project), {
    // Relative addresses work under any sub-path.
    base: './',
    logLevel: 'silent',
    plugins: [buildAssets(project.root), reglAsModule(), packedColors(), licenseNotices()],
    build: { outDir, modulePreload: { polyfill: false }, reportCompressedSize: false },
  });
  await build(mergeConfig(config, more)).catch((error) => {
    throw new UserError(explain(error));
  });
  return Object.fromEntries(pathsIn(outDir).map((path) => [path, readFileSync(join(outDir, path))]));
}

/** Builds in a temporary folder, so that a later step which fails doesn't cost the last build. */
async function bundleAside(project: Project, more: InlineConfig): Promise<BuiltFiles> {
  const folder = mkdtempSync(join(tmpdir(), 'tickwork-build-'));
  try {
    return await bundle(project, folder, more);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

async function singleFile(project: Project): Promise<BuiltFiles> {
  const { singleConfig, singlePage } = await import('../single/single-page.ts');
  const files = await bundleAside(project, singleConfig);
  const page = singlePage(files, (path) => existsSync(join(project.root, 'static', path)));
  return { 'index.html': Buffer.from(page) };
}

async function installableFiles(project: Project): Promise<BuiltFiles> {
  const { makeInstallable } = await import('../installable/installable.ts');
  return makeInstallable(project, await bundleAside(project, { plugins: [classicScript()] }));
}

/** As Vite does, it keeps a repository that the build is published from. */
function replaceBuild(outDir: string, files: BuiltFiles): BuiltFiles {
  for (const name of existsSync(outDir) ? readdirSync(outDir) : [])
    if (name !== '.git') rmSync(join(outDir, name), { recursive: true, force: true });
  for (const [path, bytes] of Object.entries(files)) writeOutput(join(outDir, path), bytes);
  return files;
}

function summaryOf(files: BuiltFiles): string {
  const scripts = Object.entries(files).filter(([path]) => path.endsWith('.js'));
  const kilobytes = scripts.reduce((sum, [, bytes]) => sum + gzipSync(bytes).length, 0) / 1000;
  return `${Object.keys(files).length} files, ${kilobytes.toFixed(1)} kB of gzipped JavaScript`;
}

export async function buildGame(folder: string, { zip, single, installable }: BuildOptions): Promise<void> {
  if (single && installable)
    throw new UserError(
      "--single and --installable don't combine: a browser installs a game only from a server, with several files. Choose one.",
    );
  const project = findProject(folder);
  const outDir = join(project.root, 'build');
  let files: BuiltFiles;
  if (single) files = replaceBuild(outDir, await singleFile(project));
  else if (installable) files = replaceBuild(outDir, await installableFiles(project));
  else files = await bundle(project, outDir, { plugins: [classicScript()] });

  const shown = relative('.', outDir);
  if (single) {
    const kilobytes = Math.round(files['index.html'].length / 1000);
    console.log(`Built ${join(shown, 'index.html')}: ${kilobytes} kB, which plays without a server.`);
  } else console.log(`Built ${shown}/: ${summaryOf(files)}.`);
  if (installable) console.log('Players can install it from any HTTPS address, and then play offline.');
  if (zip) {
    writeOutput(`${outDir}.zip`, zipSync(files));
    console.log(`Wrote ${shown}.zip.`);
  }
}
