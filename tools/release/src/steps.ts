import { cpSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { repositoryRoot, run } from '@tickwork/harness';

/** The environment of a user's shell: without what pnpm, turbo and Vitest add for the scripts that they run. */
const USER_ENVIRONMENT = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(?!config_(cafile|.*proxy))|pnpm_|PNPM_SCRIPT|TURBO_|VITEST|NODE_PATH|NODE_ENV|INIT_CWD)/.test(
        name,
      ),
  ),
);

/** Without the repository's own commands. The pnpm that `npx` or `npm test` has fetched stays. */
const USER_PATH = (process.env.PATH ?? '')
  .split(delimiter)
  .filter((folder) => !folder.startsWith(repositoryRoot) || folder.includes('pnpm@'))
  .join(delimiter);

/** Runs a command as a user would, whatever its exit status. */
export const attempt = (
  folder: string,
  [command, ...args]: string[],
  env: NodeJS.ProcessEnv = {},
): ReturnType<typeof run> => run(command, args, folder, { ...USER_ENVIRONMENT, PATH: USER_PATH, ...env });

/** Runs a command, and throws with its output if it fails. */
export async function step(folder: string, command: string[], env?: NodeJS.ProcessEnv): Promise<string> {
  const { status, stdout, stderr } = await attempt(folder, command, env);
  if (status !== 0) throw new Error(`"${command.join(' ')}" failed in ${folder}:\n${stdout}${stderr}`);
  return stdout;
}

/** An environment with other versions of Node, npm or pnpm, such as `node@24`. They are fetched once. */
export async function withTools(...tools: string[]): Promise<NodeJS.ProcessEnv> {
  const folders = [];
  for (const tool of tools) {
    const folder = newFolder(repositoryRoot, '.cache/tools', tool);
    // The node and pnpm packages fetch their programs by a script, which npm 12 must be told to run.
    const manifest = { allowScripts: { [tool.split('@')[0]]: true } };
    if (!existsSync(join(folder, 'node_modules/.bin'))) {
      writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest));
      await step(folder, ['npm', 'install', tool]);
    }
    folders.push(join(folder, 'node_modules/.bin'));
  }
  return { PATH: [...folders, USER_PATH].join(delimiter) };
}

export function newFolder(...path: string[]): string {
  mkdirSync(join(...path), { recursive: true });
  return join(...path);
}

/** Makes a git repository of the work tree as it is now, uncommitted changes included. */
export async function copyRepository(target: string): Promise<void> {
  const files = await step(repositoryRoot, [
    'git',
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
  ]);
  for (const file of files.split('\0').filter((path) => path && existsSync(join(repositoryRoot, path)))) {
    cpSync(join(repositoryRoot, file), join(target, file));
  }
  const identity = [
    '-c',
    'user.name=Rehearsal',
    '-c',
    'user.email=rehearsal@example.invalid',
    '-c',
    'commit.gpgsign=false',
  ];
  await step(target, ['git', 'init', '--quiet', '--initial-branch=main']);
  await step(target, ['git', 'add', '--all']);
  await step(target, ['git', ...identity, 'commit', '--quiet', '--message=Rehearsal']);
}
