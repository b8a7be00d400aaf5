import { allLayers, colorsInUse, createLayer, renderFrame } from '@tickwork/sprite-gen/files';
import fc from 'fast-check';
import { afterAll, expect, test, vi } from 'vitest';
import { chordOf } from '../src/canvas/shortcuts.ts';
import { settle } from '../src/paint/edit.ts';
import { flip, floatTo, reshape, turn } from '../src/paint/floating.ts';
import { editSwatch, replaceColor, setIndexed } from '../src/paint/palette.ts';
import { pictureOf, repaint } from '../src/paint/picture.ts';
import { copy, erase, invertSelection, pasteCopied, select } from '../src/paint/selection.ts';
import { previewShade } from '../src/paint/shading.ts';
import * as structure from '../src/paint/structure.ts';
import * as cels from '../src/timeline/cels.ts';
import * as frames from '../src/timeline/frames.ts';
import * as tree from '../src/timeline/layer-tree.ts';
import { extendRange } from '../src/timeline/range.ts';
import { loopOver, saveTag } from '../src/timeline/tags.ts';
import { backOut, step } from '../src/work/commands.ts';
import { openFile, openPalette } from '../src/work/files.ts';
import { canTravel, rename } from '../src/work/history.ts';
import { attempt, TOOLS, ui, update, work } from '../src/work/studio.ts';
import { begin, drag, rowsIn } from './editing.ts';
import { blank, pngOf } from './page/pictures.ts';

vi.stubGlobal('navigator', {});
afterAll(() => vi.unstubAllGlobals());

test('moving a selection composites only where it was and where it is', () => {
  begin(`rb${'.'.repeat(98)}`, ...blank(100, 99));
  select({ x: 0, y: 0, width: 2, height: 1 });
  floatTo(50, 50);
  repaint();
  const picture = pictureOf(0);
  floatTo(51, 51);
  expect(repaint()).toEqual([{ x: 50, y: 50, width: 3, height: 2 }]);
  expect(pictureOf(0)).toBe(picture);
  expect(rowsIn().flatMap((row, y) => (/[rb]/.test(row) ? [row.indexOf('rb'), y] : []))).toEqual([51, 51]);
});

test('Escape puts moved pixels down, and drops a curve', () => {
  begin('b...');
  select({ x: 0, y: 0, width: 1, height: 1 });
  floatTo(3, 0);
  backOut();
  drag('curve', [0, 0], [2, 0]);
  backOut();
  expect([rowsIn(), ui.selection]).toEqual([['...b'], undefined]);
});

test('an open curve takes a new colour', () => {
  begin('....');
  drag('curve', [0, 0], [3, 0]);
  update({ color: '#3d92e6' });
  settle();
  expect(rowsIn()).toEqual(['bbbb']);
});

test('a copy is pasted in place on another frame', () => {
  begin('..b.');
  select({ x: 2, y: 0, width: 1, height: 1 });
  copy();
  select(undefined);
  frames.addFrame('empty');
  pasteCopied();
  expect(rowsIn()).toEqual(['..b.']);
});

test('naming the export leaves undo and redo alone', () => {
  begin('..');
  drag('pencil', [0, 0]);
  step('undo');
  rename('hero');
  step('redo');
  expect([work.name, rowsIn()]).toEqual(['hero', ['r.']]);
});

test('a hidden layer in a group is not merged away', () => {
  begin('b');
  const sketch = { ...work.document.layers[0], name: 'Sketch', visible: false };
  tree.addLayer({ ...createLayer('Group'), kind: 'group', layers: [sketch] });
  expect(tree.mergeDown).toThrow('Show "Sketch" first');
});

test('a new layer has a name of its own', () => {
  begin('.');
  tree.addLayer();
  tree.goToLayer(0);
  tree.deleteLayers();
  tree.addLayer();
  expect(work.document.layers.map(({ name }) => name)).toEqual(['Layer 2', 'Layer 3']);
});

test('undoing a resize brings the symmetry back to the middle', () => {
  begin('....');
  update({ symmetry: [{ kind: 'horizontal', pivot: [2, 0.5] }] });
  structure.resize(20, 1, [0, 0]);
  step('undo');
  drag('pencil', [0, 0]);
  expect(rowsIn()).toEqual(['r..r']);
});

test('a broken file leaves a preview, and an image is no palette', async () => {
  begin('bb');
  previewShade([{ light: -0.5 }]);
  await openFile(new File(['no'], 'a.png'));
  await openPalette(new File([pngOf(['r'])], 'b.png'));
  expect(ui.message).toContain("b.png can't be opened");
  expect(rowsIn()).toEqual(['??']);
});

test('Option+N on a Mac, which is a dead key, is Alt+N', () => {
  expect(chordOf({ key: 'Dead', code: 'KeyN', altKey: true })).toBe('Alt+n');
  expect(chordOf({ key: '[', code: 'Digit5', altKey: true })).toBe('[');
});

/** Undoes a step, unless it is the one that opened the picture. */
function undoAnEdit() {
  const { paintHome } = work;
  step('undo');
  if (work.paintHome === paintHome) return true;
  step('redo');
  return false;
}

const point = fc.tuple(fc.integer({ min: -2, max: 6 }), fc.integer({ min: -2, max: 4 }));
const edit = fc.oneof(
  fc
    .tuple(fc.constantFrom(...TOOLS.filter((tool) => tool !== 'hand')), point, point, point)
    .map((args) => () => drag(...args)),
  point.map((at) => () => floatTo(...at)),
  point.map(
    ([x, y]) =>
      () =>
        structure.resize(x + 3, y + 3, [0.5, 0.5]),
  ),
  fc.constantFrom(
    copy,
    pasteCopied,
    erase,
    backOut,
    repaint,
    invertSelection,
    cels.linkCels,
    cels.unlinkCels,
    cels.clearCels,
    tree.groupLayers,
    tree.ungroup,
    tree.duplicateLayer,
    frames.reverseFrames,
    () => cels.moveCels(1, -1),
    () => frames.nudgeFrames(-1),
    () => frames.addFrame('linked'),
    () => tree.moveLayers(-1),
    () => tree.setLayer(ui.layer, { blendMode: 'multiply' }),
    () => extendRange('cels', { frame: 0, layer: 0 }),
    () => extendRange('frames', { frame: 0 }),
    () => saveTag(undefined, { ...loopOver(0, ui.frame), name: `${ui.frame}` }),
    () => reshape({ degrees: 30, size: [4, 3] }),
    () => turn(1),
    () => structure.scaleSprite(7, 4),
    () => setIndexed(true),
    () => editSwatch('#123456'),
    () => replaceColor('#3d92e6', '#e24a4a', true),
    () => update({ tiled: !ui.tiled }),
    frames.deleteFrames,
    tree.deleteLayers,
    tree.mergeDown,
    () => flip('horizontal'),
    () => previewShade([{ light: -0.5 }]),
    () => frames.addFrame('copy'),
    () => tree.addLayer(),
    () => frames.goToFrame(ui.frame + 1),
    () => tree.stepLayer(1),
    undoAnEdit,
    () => step('redo'),
  ),
);

test('after any edits the screen shows the document, and undo and redo go all the way', async () => {
  const pictures = () =>
    work.document.frames.map((_, frame) => renderFrame(work.document, frame).data.join());
  const everything = () => {
    const { tags, palette, indexed, layers } = work.document;
    return [
      pictures(),
      tags,
      palette,
      indexed,
      allLayers(layers).map(({ name, blendMode }) => name + blendMode),
    ];
  };
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(edit, fc.boolean()), { maxLength: 30, size: 'max' }),
      async (edits) => {
        begin('rb...', '.bb..', '....r');
        const first = everything();
        for (const [action, drawn] of edits) {
          ui.message = '';
          await attempt(action);
          expect(ui.message).not.toMatch(/undefined|not a function|must be/);
          const { indexed, palette, tags } = work.document;
          if (indexed) expect(palette).toEqual(expect.arrayContaining(colorsInUse(work.document)));
          for (const { from, to } of tags)
            expect(from >= 0 && from <= to && to < work.document.frames.length).toBe(true);
          if (!drawn) continue;
          repaint();
          expect(pictureOf(ui.frame).data.join()).toBe(pictures()[ui.frame]);
        }
        settle();
        expect(
          pictures().map(
            (_, frame) => frame === ui.frame || pictureOf(frame).data.join() === pictures()[frame],
          ),
        ).not.toContain(false);
        while (canTravel('redo')) step('redo');
        const last = everything();
        while (undoAnEdit());
        expect(everything()).toEqual(first);
        while (canTravel('redo')) step('redo');
        expect(everything()).toEqual(last);
      },
    ),
    { seed: 1, numRuns: 200 },
  );
});
