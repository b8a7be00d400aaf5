import { colorAt, parseTemplate, writeTemplate } from '@tickwork/sprite-gen';
import { expect, test } from 'vitest';
import { accentsInUse } from '../src/generate/accents.ts';
import { chooseBrush, pressBoard } from '../src/generate/painting.ts';
import { board } from '../src/generate/sheet.ts';
import { step } from '../src/work/commands.ts';
import { openTemplate } from '../src/work/files.ts';
import { update, work } from '../src/work/studio.ts';

test('accents are painted, taken off, exported and undone', () => {
  openTemplate('shading: 0\nnoise: 0\ncolors: #ff0000\naccent-2: #0000ff\noooo');
  update({ accent: 2 });
  pressBoard([0.5, 0.5], false).move([2, 0]);
  pressBoard([1.5, 0.5], true);
  update({ accent: 5, accentByChance: true });
  pressBoard([3.5, 0.5], false);
  expect(parseTemplate(writeTemplate(work.template))).toMatchObject({ grid: ['oooo'], accentMap: ['2.2e'] });
  expect([0, 1].map((x) => colorAt(board().sheet, [x, 0]))).toEqual(['#0000ff', '#ff0000']);
  expect(accentsInUse(work.template)).toEqual([2, 5]);

  step('undo');
  step('undo');
  chooseBrush('#');
  pressBoard([0.5, 0.5], false);
  expect(work.template).toMatchObject({ grid: ['#ooo'], accentMap: ['222.'] });
});
