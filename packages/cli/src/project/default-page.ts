import { join } from 'node:path';
import { normalizePath, type Plugin } from 'vite';
import { escapeHtml } from './escape-html.ts';

const ENTRY = '/tickwork-main.js';

/** Supplies the page, and the script that starts the game, for a game that has no index.html. */
export function defaultPage(root: string, gameFile: string, title: string): Plugin {
  const pageId = normalizePath(join(root, 'index.html'));
  const entryId = normalizePath(join(root, ENTRY));
  const page = `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <link rel="icon" href="data:,">
    <title>${escapeHtml(title)}</title>
  </head>
  <body>
    <script type="module" src="${ENTRY}"></script>
  </body>
</html>
`;
  const entry = `import { startGame } from '@tickwork/engine';
import game from './${gameFile}';

document.title = game.title ?? game.name ?? document.title;
startGame(game);
`;
  return {
    name: 'tickwork:default-page',
    enforce: 'pre',
    config: () => ({ optimizeDeps: { entries: [gameFile] } }),
    resolveId: (id) =>
      id === ENTRY || id === entryId ? entryId : normalizePath(id) === pageId ? pageId : undefined,
    load: (id) => (id === entryId ? entry : id === pageId ? page : undefined),
    configureServer: (server) => () => {
      server.middlewares.use((request, response, next) => {
        if (!/^\/(index\.html)?(\?|$)/.test(request.url ?? '')) return next();
        response.setHeader('Content-Type', 'text/html; charset=utf-8');
        server.transformIndexHtml('/index.html', page).then((html) => response.end(html), next);
      });
    },
  };
}
