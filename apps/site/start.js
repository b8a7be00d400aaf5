// Serves the built site. A port that was asked for must be free; the default moves on to the next that is.
import { preview } from 'vite';
import { addSlash, port, root } from './apps.js';

try {
  const server = await preview({
    root,
    // Loading the generator would only delay the first page.
    configFile: false,
    appType: 'mpa',
    build: { outDir: 'build' },
    plugins: [
      { name: 'site:add-slash', configurePreviewServer: ({ middlewares }) => void middlewares.use(addSlash) },
    ],
    preview: { port, host: '127.0.0.1', strictPort: Boolean(process.env.PORT) },
  });
  console.log(`\nTickwork is at http://localhost:${server.httpServer.address().port}/`);
} catch (error) {
  console.error(`${error.message}. Set PORT to another.`);
  process.exit(2);
}
