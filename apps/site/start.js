// Serves the built site. A port that was asked for must be free; the default moves on to the next that is.
import { preview } from 'vite';
import { port, root } from './apps.js';

try {
  const server = await preview({
    root,
    preview: { port, host: '127.0.0.1', strictPort: Boolean(process.env.PORT) },
  });
  console.log(`\nTickwork is at http://localhost:${server.httpServer.address().port}/`);
} catch (error) {
  console.error(`${error.message}. Set PORT to another.`);
  process.exit(2);
}
