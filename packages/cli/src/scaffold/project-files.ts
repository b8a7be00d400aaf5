import { packageName } from './names.ts';

/** The files of a new game that no template has, by path. `tickwork` holds the range of each Tickwork package that it names. */
type ProjectFiles = (folderName: string, tickwork: Record<string, string>) => Record<string, string>;

const GITIGNORE = 'node_modules\nbuild\nbuild.zip\n';
const VITEST_CONFIG = `import { missingPackages, portableMath } from '@tickwork/cli/vite';

// Gives tests the same Math and ** as "tickwork dev" and "tickwork build" give the game, and the same advice.
export default { plugins: [portableMath(), missingPackages()] };
`;
const json = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;
const isVendored = (tickwork: Record<string, string>): boolean =>
  tickwork['@tickwork/cli'].startsWith('file:');

function manifest(folderName: string, tickwork: Record<string, string>, typed: boolean): string {
  const { '@tickwork/cli': cli, ...dependencies } = tickwork;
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
    dependencies: dependencies,
    devDependencies: {
      '@tickwork/cli': cli,
      typescript: typed ? '^7.0.2' : undefined,
      vitest: '^4.1.12',
    },
  });
}

const commands = (tickwork: Record<string, string>, test: string): string => `| Command | What it does |
| --- | --- |
| \`npm install\` | Installs Tickwork${isVendored(tickwork) ? ' from `vendor/`, which belongs in version control' : ''} |
| \`npm run dev\` | Serves the game, and reloads it as you edit |
| \`npm test\` | Plays \`${test}\` without a browser |
| \`npm run check\` | Plays at random, and finds what would break a replay or a rewind |
| \`npm run build\` | Writes \`build/\`, for any static host |
| \`npx tickwork build --zip\` | Also writes \`build.zip\`, for itch.io. \`--single\` makes one file, and \`--installable\` an offline app |
| \`npx tickwork add physics\` | Installs another of Tickwork's packages |`;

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
  '.gitignore': GITIGNORE,
  'README.md': `# ${packageName(folderName)}

A game made with Tickwork, in Python. It starts in \`run.py\`; images, sounds and fonts go in \`static/\`.

${commands(tickwork, 'game.test.js')}

The \`qs\` module is summed up in \`node_modules/@tickwork/python/README.md\`.
`,
});
