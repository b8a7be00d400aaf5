import { posix } from 'node:path';
import { repositoryRoot, run } from '@tickwork/harness';
import { expect, test } from 'vitest';
import { filesIn, projectsIn, read } from '../src/workspace.ts';

const projects = projectsIn('packages', 'apps', 'examples', 'tools');
const projectAt = (path) => projects.find(({ folder }) => `${path}/`.startsWith(`${folder}/`));

/** The projects whose files a test file names. */
function reachedBy(file) {
  const code = read(file);
  const relative = [...code.matchAll(/['"`](\.\.\/[\w./-]+)/g)].map(([, path]) =>
    posix.join(posix.dirname(file), path),
  );
  const fromRoot = [...code.matchAll(/repositoryRoot,\s*['"`]([\w./-]+)/g)].map(([, path]) =>
    path.replace(/\/$/, ''),
  );
  const command = /\b(tickwork|serveGame)\(/.test(code) ? ['packages/cli'] : [];
  return [...relative, ...fromRoot, ...command].flatMap(
    (path) =>
      projectAt(path) ??
      (fromRoot.includes(path) ? projects.filter(({ folder }) => folder.startsWith(`${path}/`)) : []),
  );
}

test('a cached test is run again when a project that it reads changes, or Node, or a browser', async () => {
  const { stdout } = await run(
    process.execPath,
    ['scripts/turbo.js', 'run', 'test', '--dry=json'],
    repositoryRoot,
  );
  const { tasks, globalCacheInputs } = JSON.parse(stdout);
  const byId = new Map(tasks.map((task) => [task.taskId, task]));
  const cached = tasks.filter(
    (it) => it.task === 'test' && it.command !== '<NONEXISTENT>' && it.resolvedTaskDefinition.cache,
  );
  expect(cached.length).toBeGreaterThan(10);
  expect(String(globalCacheInputs.environmentVariables.configured)).toContain('TICKWORK_NODE=');

  const unhashed = cached.flatMap((task) => {
    expect(String(task.environmentVariables.configured)).toContain('TICKWORK_SURROUNDINGS=');
    const hashed = new Set([task]);
    for (const { dependencies } of hashed) for (const id of dependencies) hashed.add(byId.get(id));
    const names = [...hashed].map((it) => it.package);
    return filesIn(task.directory.replaceAll('\\', '/'), /(\.test\.tsx?|\/test\/.*\.ts)$/).flatMap((file) =>
      reachedBy(file)
        .filter(({ manifest }) => !names.includes(manifest.name))
        .map(({ folder }) => `${file} reads ${folder}`),
    );
  });
  expect(unhashed).toEqual([]);
});
