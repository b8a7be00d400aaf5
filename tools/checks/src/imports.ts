import { isBuiltin } from 'node:module';
import { posix } from 'node:path';
import { parseSync } from 'oxc-parser';
import type { Project } from './workspace.ts';

/** What each package may import. The command, the apps and the examples may import any package. */
const MAY_IMPORT: Record<string, string[]> = {
  'ecs-core': [],
  render: ['ecs-core'],
  grammar: ['ecs-core'],
  'sprite-gen': ['ecs-core'],
  sim: ['ecs-core'],
  assets: ['ecs-core', 'render', 'sprite-gen'],
  engine: ['assets', 'ecs-core', 'render'],
  physics: ['ecs-core', 'engine'],
  python: ['ecs-core', 'engine'],
};

/** Libraries that only one place may know. */
const OWNERS: Record<string, string> = { bitecs: 'packages/ecs-core/', regl: 'packages/render/src/webgl/' };
const MAY_USE_NODE =
  /^packages\/(cli\/src|assets\/src(?!\/format)|[^/]+\/src\/(testing|vitest|convert))[/.]|\.node\.ts$/;

function specifiersOf(file: string, code: string): string[] {
  const { staticImports, staticExports, dynamicImports } = parseSync(file, code).module;
  return [
    ...staticImports.map(({ moduleRequest }) => moduleRequest.value),
    ...staticExports.flatMap(({ entries }) =>
      entries.flatMap(({ moduleRequest }) => moduleRequest?.value ?? []),
    ),
    ...dynamicImports.flatMap(
      ({ moduleRequest: { start, end } }) => /^['"](.*)['"]$/.exec(code.slice(start, end))?.[1] ?? [],
    ),
  ];
}

function objection({ folder, manifest }: Project, file: string, specifier: string): string | undefined {
  if (specifier.startsWith('.')) {
    // The site shows the examples' source.
    const inside =
      posix.join(posix.dirname(file), specifier).startsWith(`${folder}/`) || specifier.endsWith('?raw');
    return inside ? undefined : 'it is outside the package';
  }
  if (specifier.startsWith('#')) return undefined;
  const needsNode = isBuiltin(specifier) || /^@tickwork\/assets(?!\/format)/.test(specifier);
  if (needsNode && !MAY_USE_NODE.test(file)) return 'this code must run in a browser';
  if (isBuiltin(specifier)) return undefined;
  const [name] = /^(@[^/]+\/)?[^/]+/.exec(specifier) as string[];
  const allowed = MAY_IMPORT[folder.replace('packages/', '')];
  if (name.startsWith('@tickwork/') && allowed && !allowed.includes(name.slice(10)))
    return 'imports point the other way';
  if (OWNERS[name] && !file.startsWith(OWNERS[name])) return `only ${OWNERS[name]} knows it`;
  return { ...manifest.dependencies, ...manifest.peerDependencies }[name]
    ? undefined
    : 'it is not a dependency';
}

/** The imports of one source file that break the rules. */
export function importProblems(project: Project, file: string, code: string): string[] {
  return [...new Set(specifiersOf(file, code))].flatMap((specifier) => {
    const reason = objection(project, file, specifier);
    return reason ? `${file} can't import ${specifier}: ${reason}.` : [];
  });
}
