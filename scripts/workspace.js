// `npm start` and `npm test`.
import { installWorkspace, run } from './pnpm.js';

installWorkspace();
if (process.argv[2] === 'start') {
  run('node scripts/turbo.js run build --output-logs=errors-only');
  await import('../apps/site/start.js');
} else {
  run('pnpm lint');
  run('node scripts/turbo.js run typecheck test --concurrency=2 --continue --log-order=grouped');
}
