const json = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;

/** The files that every new game has, by path. `tickwork` holds the range of each Tickwork package. */
export function commonFiles(folderName: string, tickwork: Record<string, string>): Record<string, string> {
  const { '@tickwork/cli': cli, ...dependencies } = tickwork;
  const vendored = cli.startsWith('file:');
  const name =
    folderName
      .normalize('NFKD')
      .toLowerCase()
      .replace(/\p{M}/gu, '')
      .match(/[a-z0-9]+/g)
      ?.join('-') ?? 'game';
  return {
    'package.json': json({
      name,
      private: true,
      type: 'module',
      scripts: { dev: 'tickwork dev', build: 'tickwork build', test: 'vitest run', typecheck: 'tsc' },
      dependencies: Object.fromEntries(Object.entries(dependencies).sort()),
      devDependencies: { '@tickwork/cli': cli, typescript: '^7.0.2', vitest: '^4.1.12' },
      pnpm: vendored ? { overrides: tickwork } : undefined,
    }),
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
    '.gitignore': 'node_modules\nbuild\nbuild.zip\n',
    'README.md': `# ${name}

A game made with Tickwork. It is defined in \`src/game.ts\`; images, sounds and fonts go in \`static/\`.

| Command | What it does |
| --- | --- |
| \`npm install\` | Installs Tickwork${vendored ? ' from `vendor/`, which belongs in version control' : ''} |
| \`npm run dev\` | Serves the game, and reloads it as you edit |
| \`npm test\` | Plays \`src/game.test.ts\` without a browser |
| \`npm run typecheck\` | Checks the types |
| \`npm run build\` | Writes \`build/\`, for any static host. Add \`-- --zip\` for itch.io |

The API is summed up in \`node_modules/@tickwork/engine/README.md\`.
`,
  };
}
