import { exportsOf } from './exports.ts';
import { entryPoints, projectsIn } from './workspace.ts';

const INTRODUCTION = `# API reference

Every export of every package. \`pnpm api\` writes this page from the doc comments, and a test fails when it is out of date,
so a change to the API shows in a diff. Your editor has the full comments and the types.
`;

function section([specifier, file]: [string, string]): string {
  const all = exportsOf(file).sort((a, b) => a.name.localeCompare(b.name, 'en'));
  const rows = all
    .filter(({ isType }) => !isType)
    .map(({ name, summary }) => `| \`${name}\` | ${summary.replaceAll('|', '\\|')} |\n`);
  const types = all.filter(({ isType }) => isType).map(({ name }) => `\`${name}\``);
  return `\n## ${specifier}\n\n| Export | What it is |\n| --- | --- |\n${rows.join('')}${types.length > 0 ? `\nTypes: ${types.join(', ')}.\n` : ''}`;
}

export const apiReference = (): string =>
  INTRODUCTION + projectsIn('packages').flatMap(entryPoints).map(section).join('');
