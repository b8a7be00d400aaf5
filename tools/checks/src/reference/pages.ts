import type ts from '@typescript/typescript6';
import Slugger from 'github-slugger';
import type { Entry, Module } from './exports.ts';
import type { Member } from './members.ts';

const INTRODUCTION = `# API reference

Every export of every package, with its signature, its options and their defaults. A game imports from
\`@tickwork/engine\`, which passes on all of \`@tickwork/ecs-core\` and \`@tickwork/render\`.

- [\`Game\`](api/engine.md#game): what \`defineGame\` takes.
- [\`Context\`](api/engine.md#context): what \`init\`, \`update\` and \`draw\` are given.
- [\`GameGfx\`](api/engine.md#gamegfx) and [\`Gfx\`](api/render.md#gfx): what \`draw\` draws with.
- [\`World\`](api/ecs-core.md#world): entities, resources and events.
- [\`HeadlessRun\`](api/engine-testing.md#headlessrun): a game under test.
- [\`Factory\`](api/sim.md#factory): the simulation of belts and machines.

An option that names no default is off, empty or absent until it is given. \`pnpm api\` writes these pages from the
source, and a test fails when they are out of date.
`;

const SECTIONS: Record<Entry['kind'], string> = {
  function: 'Functions',
  component: 'Components',
  resource: 'Resources',
  event: 'Events',
  constant: 'Constants',
  type: 'Types',
};

interface Section {
  title: string;
  entries: Entry[];
}

/** The page and anchor of everything that is described. */
type Addresses = Map<ts.Symbol, string>;

const fileOf = (specifier: string): string =>
  `${specifier.replace('@tickwork/', '').replaceAll('/', '-')}.md`;

/** The options of a function follow it, where no other entry of the page takes them. */
function sectionsOf({ entries }: Module): Section[] {
  const ownerOf = ({ kind, name, symbol }: Entry): Entry | undefined => {
    const users = entries.filter(({ named }) => named.has(symbol));
    const isOptions = kind === 'type' && name.endsWith('Options') && users.length === 1;
    return isOptions && users[0].kind === 'function' ? users[0] : undefined;
  };
  const owners = new Map(entries.map((entry) => [entry, ownerOf(entry)]));
  return Object.entries(SECTIONS)
    .map(([kind, title]) => ({
      title,
      entries: entries
        .filter((entry) => entry.kind === kind && !owners.get(entry))
        .flatMap((entry) => [entry, ...entries.filter((other) => owners.get(other) === entry)]),
    }))
    .filter((section) => section.entries.length > 0);
}

function findAddresses(modules: Module[]): Addresses {
  const addresses: Addresses = new Map();
  for (const module of modules) {
    const slugger = new Slugger();
    for (const { title, entries } of sectionsOf(module)) {
      slugger.slug(title);
      for (const { name, symbol } of entries)
        addresses.set(symbol, `${fileOf(module.specifier)}#${slugger.slug(name)}`);
    }
  }
  return addresses;
}

const code = (text: string): string => (text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``);

/** Whether there is more to say of a field than the signature that spells it out has shown. */
const saysMore = ({ comment, initial }: Member): boolean => Boolean(comment || initial);

function memberLines({ signatures, comment, initial, members }: Member, indent: string): string[] {
  const meaning = [comment.replace(/\s*\n\s*/g, ' ')];
  if (initial && !/\b(default|absent)\b/i.test(comment)) meaning.push(`Default: ${code(initial)}.`);
  const said = meaning.join(' ').trim();
  return [
    `${indent}- ${signatures.map(code).join(' or ')}${said && `: ${said}`}`,
    ...members.filter(saysMore).flatMap((member) => memberLines(member, `${indent}  `)),
  ];
}

function entryText(
  entry: Entry,
  passers: string[],
  link: (name: string, symbol: ts.Symbol) => string,
): string {
  const { name, symbol, signature, comment, initial, members, inherited, named, isExported } = entry;
  const inheritedLines = [...inherited].map(
    ([lender, names]) => `- From ${link(lender.name, lender)}: ${names.map(code).join(', ')}.`,
  );
  const listed = entry.kind === 'function' ? members.filter(saysMore) : members;
  const types = [...named].filter((it) => it !== symbol).map((it) => link(it.name, it));
  const blocks = [
    `### ${name}`,
    `\`\`\`ts signature\n${signature}\n\`\`\``,
    [
      comment,
      initial && `It starts as ${code(initial)}.`,
      !isExported && 'This name is not exported.',
      passers.length > 0 &&
        `${passers.map(code).join(' and ')} ${passers.length > 1 ? 'export' : 'exports'} it too.`,
    ]
      .filter(Boolean)
      .join(' '),
    [...listed.flatMap((member) => memberLines(member, '')), ...inheritedLines].join('\n'),
    types.length > 0 && `Types: ${types.sort().join(', ')}.`,
  ];
  return blocks.filter(Boolean).join('\n\n');
}

function passedOn({ passesOnAll, passesOn }: Module, addresses: Addresses, folder: string): string[] {
  const whole = passesOnAll.map((specifier) => `[${code(specifier)}](${folder}${fileOf(specifier)})`);
  const single = passesOn.map(({ name, symbol }) => `[${code(name)}](${folder}${addresses.get(symbol)})`);
  return [
    ...(whole.length > 0 ? [`It passes on all of ${whole.join(' and ')}.`] : []),
    ...(single.length > 0 ? [`It passes on ${single.join(', ')}.`] : []),
  ];
}

function modulePage(module: Module, addresses: Addresses, modules: Module[]): string {
  const { specifier } = module;
  const link = (name: string, symbol: ts.Symbol): string =>
    `[${code(name)}](${addresses.get(symbol)?.replace(new RegExp(`^${fileOf(specifier)}`), '')})`;
  const passers = modules.filter(({ passesOnAll }) => passesOnAll.includes(specifier));
  const passersOf = ({ symbol }: Entry): string[] =>
    modules.filter(({ passesOn }) => passesOn.some((it) => it.symbol === symbol)).map((it) => it.specifier);
  const blocks = [
    `# ${specifier}`,
    '<!-- Written by "pnpm api" from the doc comments. Edit those. -->',
    ...passers.map((passer) => `A game imports these from ${code(passer.specifier)}, which passes them on.`),
    ...passedOn(module, addresses, ''),
    ...sectionsOf(module).flatMap(({ title, entries }) => [
      `## ${title}`,
      ...entries.map((entry) => entryText(entry, passersOf(entry), link)),
    ]),
  ];
  return `${blocks.join('\n\n')}\n`;
}

const firstSentence = (comment: string): string =>
  /^(?:`[^`]*`|[^`])*?\.(?=\s|$)/.exec(comment)?.[0] ?? comment;

function indexSection(module: Module, addresses: Addresses): string {
  const link = ({ name, symbol }: Entry): string => `[${code(name)}](api/${addresses.get(symbol)})`;
  const exported = module.entries.filter(({ isExported }) => isExported);
  const values = exported.filter(({ kind }) => kind !== 'type');
  const types = exported.filter(({ kind }) => kind === 'type');
  const blocks = [
    `## [${module.specifier}](api/${fileOf(module.specifier)})`,
    ...passedOn(module, addresses, 'api/'),
    values.map((entry) => `- ${link(entry)}: ${firstSentence(entry.comment)}`).join('\n'),
    types.length > 0 && `Types: ${types.map(link).join(', ')}.`,
  ];
  return `\n${blocks.filter(Boolean).join('\n\n')}\n`;
}

/** What a game uses most comes first. */
const ORDER = ['engine', 'ecs-core', 'render', 'physics', 'python', 'sprite-gen', 'grammar', 'sim'];

function rank({ specifier }: Module): number {
  const index = ORDER.indexOf(specifier.split('/')[1]);
  return index < 0 ? ORDER.length : index;
}

/** The Markdown of the reference, by its path from the repository's root. */
export function referencePages(unordered: Module[]): Record<string, string> {
  const modules = unordered.toSorted((a, b) => rank(a) - rank(b));
  const addresses = findAddresses(modules);
  return Object.fromEntries([
    ['docs/api.md', INTRODUCTION + modules.map((module) => indexSection(module, addresses)).join('')],
    ...modules.map((it) => [`docs/api/${fileOf(it.specifier)}`, modulePage(it, addresses, modules)]),
  ]);
}
