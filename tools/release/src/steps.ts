import { cpSync, existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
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

/** Runs a command, and throws with its output if it fails. */
export async function step(
  folder: string,
  [command, ...args]: string[],
  env: NodeJS.ProcessEnv = {},
): Promise<string> {
  const PATH = process.env.PATH?.replaceAll(/[^:]*(?<!pnpm@[^:]*)node_modules\/\.bin:/g, '');
  const { status, stdout, stderr } = await run(command, args, folder, { ...USER_ENVIRONMENT, PATH, ...env });
  if (status !== 0)
    throw new Error(`"${command} ${args.join(' ')}" failed in ${folder}:\n${stdout}${stderr}`);
  return stdout;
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
