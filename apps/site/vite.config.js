import { cpSync } from 'node:fs';
import { join, relative } from 'node:path';
import { defaultClientConditions, defineConfig, normalizePath } from 'vite';
import { portableMath } from '../../packages/cli/src/math/plugin.ts';
import { convertAssets } from '../../packages/cli/src/project/convert-assets.ts';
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

export default defineConfig({
  root,
  base: './',
  appType: 'mpa',
  clearScreen: false,
  publicDir: '../../examples/static',
  resolve: { conditions: ['@tickwork/source', ...defaultClientConditions] },
  build: {
    outDir: 'build',
    rolldownOptions: { input: [join(root, 'index.html'), join(root, 'examples/index.html')] },
  },
  plugins: [convertAssets(), portableMath(), listApps],
});
