// Publishes the versions that the registry lacks. In a workflow, each manifest first names the repository that the
// workflow runs in, since npm refuses a provenance that doesn't match it.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, run } from './pnpm.js';

const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: name } = process.env;

for (const folder of name ? readdirSync(join(root, 'packages')) : []) {
  const file = join(root, 'packages', folder, 'package.json');
  const repository = { type: 'git', url: `git+${server}/${name}.git`, directory: `packages/${folder}` };
  const manifest = { ...JSON.parse(readFileSync(file, 'utf8')), repository };
  writeFileSync(file, `${JSON.stringify(manifest, null, 2)}\n`);
}
run('pnpm changeset publish');
