import { expect, test } from 'vitest';
import { importProblems } from '../src/imports.ts';
import { filesIn, projectsIn, read } from '../src/workspace.ts';

const projects = projectsIn('packages', 'apps', 'examples');

const typed = projects.filter(({ folder }) => !filesIn(folder, /\.py$/).includes(`${folder}/run.py`));

test.each(typed)('the imports of $folder point the right way', (project) => {
  const files = filesIn(`${project.folder}/src`, /(?<!\.test)\.tsx?$/);
  expect(files.length).toBeGreaterThan(0);
  expect(files.flatMap((file) => importProblems(project, file, read(file)))).toEqual([]);
});

test.each([
  ["import type { Gfx } from '@tickwork/render';", 'imports point the other way'],
  ["export * from '../../render/src/index.ts';", 'outside the package'],
  ["await import('node:fs');", 'must run in a browser'],
  ["import '@tickwork/assets';", 'must run in a browser'],
  ["import 'bitecs';", 'only packages/ecs-core/ knows it'],
  ["import 'phaser';", 'not a dependency'],
])('the check refuses %s', (code, reason) => {
  const grammar = projects.find(({ folder }) => folder === 'packages/grammar');
  expect(importProblems(grammar, 'packages/grammar/src/a.ts', code)).toEqual([
    expect.stringContaining(reason),
  ]);
});
