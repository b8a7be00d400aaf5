// Builds the studio into dist/studio-page, from where `tickwork dev` serves it beside a game.
import { fileURLToPath } from 'node:url';
import { build, mergeConfig } from 'vite';
import { licenseNotices } from './dist/notices/plugin.js';
import { findProject, viteConfig } from './dist/project/project.js';
import { reglAsModule } from './dist/project/regl-as-module.js';
import { studioFolder } from './dist/studio/serve-studio.js';

const project = findProject(fileURLToPath(new URL('../../apps/studio', import.meta.url)));
await build(
  mergeConfig(viteConfig(project), {
    base: './',
    logLevel: 'error',
    plugins: [reglAsModule(), licenseNotices()],
    build: { outDir: studioFolder, emptyOutDir: true, reportCompressedSize: false },
  }),
);
