import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { CONVERTED_SUFFIX } from '@tickwork/assets';
import { defaultClientConditions, defineConfig, normalizePath } from 'vite';
import { conversionOf, convertibleFiles } from '../../packages/cli/src/assets/conversion.ts';
import { serveAssets } from '../../packages/cli/src/assets/serve-assets.ts';
import { portableMath } from '../../packages/cli/src/math/plugin.ts';
import { licenseNotices } from '../../packages/cli/src/notices/plugin.ts';
import { addSlash, apps, root } from './apps.js';
import { forThePage } from './generator/for-the-page.ts';
import { pages } from './generator/pages-plugin.ts';

const pathTo = (file) => normalizePath(join(root, file));

const includeApps = {
  name: 'site:apps',
  configureServer: ({ middlewares }) => void middlewares.use(addSlash),
  writeBundle() {
    for (const { folder, name } of apps)
      cpSync(join(folder, 'build'), join(root, 'build', name), { recursive: true });
  },
};

const examplesStatic = pathTo('../../examples/static');

/** Each example's own tests check what it declares. */
const convertAssets = {
  name: 'site:convert-assets',
  generateBundle() {
    for (const path of convertibleFiles(examplesStatic)) {
      const { json } = conversionOf(examplesStatic, path);
      this.emitFile({ type: 'asset', fileName: path + CONVERTED_SUFFIX, source: json });
    }
  },
};

const entries = [pathTo('src/main.ts'), pathTo('src/player.ts')];

export default defineConfig({
  root,
  base: './',
  appType: 'mpa',
  clearScreen: false,
  publicDir: examplesStatic,
  resolve: { conditions: ['@tickwork/source', ...defaultClientConditions] },
  optimizeDeps: { entries },
  build: {
    outDir: 'build',
    cssCodeSplit: false,
    reportCompressedSize: false,
    // The editor and the readers of image files are large, and load only when they are used.
    chunkSizeWarningLimit: 1000,
    rolldownOptions: { input: entries, checks: { pluginTimings: false } },
  },
  plugins: [
    forThePage(),
    convertAssets,
    serveAssets(),
    portableMath(),
    licenseNotices(),
    includeApps,
    pages(),
  ],
});
