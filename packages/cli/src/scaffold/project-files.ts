import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { installedPackages } from './vendor.ts';

/** The files of a new game that no template has, by path. `tickwork` holds the range of each Tickwork package. */
type ProjectFiles = (folderName: string, tickwork: Record<string, string>) => Record<string, string>;

const GITIGNORE = 'node_modules\nbuild\nbuild.zip\n';
const VITEST_CONFIG = `import { portableMath } from '@tickwork/cli/vite';

// Gives tests the same Math and ** as "tickwork dev" and "tickwork build" give the game.
export default { plugins: [portableMath()] };
`;
const json = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;
const isVendored = (tickwork: Record<string, string>): boolean =>
  tickwork['@tickwork/cli'].startsWith('file:');

const packageName = (folderName: string): string =>
  folderName
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{M}/gu, '')
    .match(/[a-z0-9]+/g)
    ?.join('-') ?? 'game';

function manifest(folderName: string, tickwork: Record<string, string>, typed: boolean): string {
  const { '@tickwork/cli': cli, '@tickwork/python': python, ...dependencies } = tickwork;
  return json({
    name: packageName(folderName),
    private: true,
    type: 'module',
    scripts: {
      dev: 'tickwork dev',
      build: 'tickwork build',
      test: 'vitest run',
      check: 'tickwork check',
      typecheck: typed ? 'tsc' : undefined,
    },
    dependencies: Object.fromEntries(Object.entries(dependencies).sort()),
    devDependencies: {
      '@tickwork/cli': cli,
      // The command needs it, so a copy must be named even where the game doesn't use it.
      '@tickwork/python': isVendored(tickwork) || !typed ? python : undefined,
      typescript: typed ? '^7.0.2' : undefined,
      vitest: '^4.1.12',
    },
    pnpm: isVendored(tickwork) ? { overrides: tickwork } : undefined,
  });
}

const commands = (tickwork: Record<string, string>, test: string): string => `| Command | What it does |
| --- | --- |
| \`npm install\` | Installs Tickwork${isVendored(tickwork) ? ' from `vendor/`, which belongs in version control' : ''} |
| \`npm run dev\` | Serves the game, and reloads it as you edit |
| \`npm test\` | Plays \`${test}\` without a browser |
| \`npm run check\` | Plays at random, and finds what would break a replay or a rewind |
| \`npm run build\` | Writes \`build/\`, for any static host. Add \`-- --zip\` for itch.io |`;

export const typeScriptFiles: ProjectFiles = (folderName, tickwork) => ({
  'package.json': manifest(folderName, tickwork, true),
  'tsconfig.json': json({
    compilerOptions: {
      target: 'es2023',
      module: 'preserve',
      strict: true,
      noEmit: true,
      allowImportingTsExtensions: true,
      skipLibCheck: true,
    },
    include: ['src'],
  }),
  'vitest.config.js': VITEST_CONFIG,
  '.gitignore': GITIGNORE,
  'README.md': `# ${packageName(folderName)}

A game made with Tickwork. It is defined in \`src/game.ts\`; images, sounds and fonts go in \`static/\`.

${commands(tickwork, 'src/game.test.ts')}
| \`npm run typecheck\` | Checks the types |

The API is summed up in \`node_modules/@tickwork/engine/README.md\`.
`,
});

export const pythonFiles: ProjectFiles = (folderName, tickwork) => ({
  'package.json': manifest(folderName, tickwork, false),
  'common.py': readFileSync(
    join(installedPackages().get('@tickwork/python')?.folder ?? '', 'library/common.py'),
    'utf8',
  ),
  '.gitignore': GITIGNORE,
  'README.md': `# ${packageName(folderName)}

A game made with Tickwork, in Python. It starts in \`run.py\`; images, sounds and fonts go in \`static/\`.

${commands(tickwork, 'game.test.js')}

The \`qs\` module is summed up in \`node_modules/@tickwork/python/README.md\`.
`,
});
