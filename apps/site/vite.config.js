import { cpSync } from 'node:fs';
import { join, relative } from 'node:path';
import { CONVERTED_SUFFIX } from '@tickwork/assets';
import { defaultClientConditions, defineConfig, normalizePath } from 'vite';
import { conversionOf, convertibleFiles } from '../../packages/cli/src/assets/conversion.ts';
import { serveAssets } from '../../packages/cli/src/assets/serve-assets.ts';
import { portableMath } from '../../packages/cli/src/math/plugin.ts';
import { addSlash, apps, root } from './apps.js';

const card =
  (server) =>
  ({ folder, name, description }) => {
    const cover = join(folder, 'cover.png');
    const source = server
      ? `/@fs/${normalizePath(cover).replace(/^\//, '')}`
      : normalizePath(relative(root, cover));
    return `<a class="card" href="${name}/"><img src="${source}" alt="" width="1280" height="720"><h3>${name}</h3><p>${description}</p></a>`;
  };

const listApps = {
  name: 'list-apps',
  transformIndexHtml: {
    order: 'pre',
    handler: (html, { server }) => html.replace('<!-- apps -->', apps.map(card(server)).join('')),
  },
  configureServer: ({ middlewares }) => void middlewares.use(addSlash),
  configurePreviewServer: ({ middlewares }) => void middlewares.use(addSlash),
  writeBundle() {
    for (const { folder, name } of apps)
      cpSync(join(folder, 'build'), join(root, 'build', name), { recursive: true });
  },
};

const examplesStatic = join(root, '../../examples/static');

/** Each example's own tests check what it declares. */
const convertAssets = {
  name: 'convert-assets',
  generateBundle() {
    for (const path of convertibleFiles(examplesStatic)) {
      const { json } = conversionOf(examplesStatic, path);
      this.emitFile({ type: 'asset', fileName: path + CONVERTED_SUFFIX, source: json });
    }
  },
};

export default defineConfig({
  root,
  base: './',
  appType: 'mpa',
  clearScreen: false,
  publicDir: examplesStatic,
  resolve: { conditions: ['@tickwork/source', ...defaultClientConditions] },
  build: {
    outDir: 'build',
    rolldownOptions: { input: [join(root, 'index.html'), join(root, 'examples/index.html')] },
  },
  plugins: [convertAssets, serveAssets(), portableMath(), listApps],
});
