import { allLayers, exportDocument, readDocument } from '@tickwork/sprite-gen/files';
import { expect, test } from 'vitest';
import { settle } from '../src/paint/edit.ts';
import { floatTo, reshape } from '../src/paint/floating.ts';
import { grabHandle } from '../src/paint/handles.ts';
import { editSwatch, setIndexed } from '../src/paint/palette.ts';
import { erase, select } from '../src/paint/selection.ts';
import { startTool } from '../src/paint/tools.ts';
import { linkedFrames, unlinkCels } from '../src/timeline/cels.ts';
import { addFrame, deleteFrames, goToFrame } from '../src/timeline/frames.ts';
import { addLayer, goToLayer, groupLayers, placeLayers, setLayer } from '../src/timeline/layer-tree.ts';
import { playNextFrame, togglePlaying } from '../src/timeline/playback.ts';
import { selectFrames } from '../src/timeline/range.ts';
import { loopOver, saveTag } from '../src/timeline/tags.ts';
import { step, swapColors } from '../src/work/commands.ts';
import { ui, update, work } from '../src/work/studio.ts';
import { begin, drag, rowsIn } from './editing.ts';

test('a linked cel is painted in all its frames, until it is unlinked', () => {
  begin('...');
  addFrame('linked');
  drag('pencil', [0, 0]);
  expect(linkedFrames()).toEqual([0]);
  unlinkCels();
  drag('pencil', [1, 0]);
  goToFrame(0);
  expect([rowsIn(), linkedFrames()]).toEqual([['r..'], []]);
});

test('a tag plays its direction and repeats, and keeps to its frames', () => {
  begin('.');
  for (let i = 0; i < 4; i++) addFrame('empty');
  saveTag(undefined, { ...loopOver(2, 4), name: 'hit', direction: 'pingpong', repeat: 2 });
  const played = [];
  for (togglePlaying(); ui.playing; playNextFrame()) played.push(ui.frame);
  expect(played).toEqual([2, 3, 4, 3, 2]);
  selectFrames([1, 2]);
  deleteFrames();
  expect(work.document.tags).toMatchObject([{ from: 1, to: 2 }]);
});

test('a layer is dropped into a group, whose lock then covers it', () => {
  begin('.');
  addLayer();
  groupLayers();
  goToLayer(0);
  placeLayers(1, 'into');
  expect(allLayers(work.document.layers).map(({ name }) => name)).toEqual(['Group 1', 'Layer 2', 'Layer 1']);
  setLayer(0, { locked: true });
  expect(() => drag('pencil', [0, 0])).toThrow('"Group 1" is locked');
});

test('selections are added to and subtracted from, undone, and move only their own pixels', () => {
  begin('rbrb.', '.....');
  drag('wand', [0, 0]);
  startTool('wand', [2, 0], false, 1, { shiftKey: true }).end();
  startTool('lasso', [0, 0], false, 1, { altKey: true }).end();
  expect(ui.selection).toEqual({ x: 2, y: 0, width: 1, height: 1 });
  step('undo');
  floatTo(1, 1);
  expect(rowsIn()).toEqual(['.b.b.', '.r.r.']);
  erase();
  expect(rowsIn()).toEqual(['.b.b.', '.....']);
});

test('a handle scales from the opposite corner, and a turn back loses nothing', () => {
  begin('rb..', '....');
  update({ tool: 'select' });
  select({ x: 0, y: 0, width: 2, height: 1 });
  grabHandle([2.1, 1.1], 40, 0.2).move([4.1, 2.1]);
  reshape({ degrees: 40 });
  reshape({ degrees: 0 });
  settle();
  expect(rowsIn()).toEqual(['rrbb', 'rrbb']);
});

test('fills go everywhere, wrap in tiled mode, and dither', () => {
  begin('b.b.b');
  update({ tiled: true });
  drag('fill', [0, 0]);
  drag('pencil', [-2, 3]);
  expect(rowsIn()).toEqual(['r.brr']);
  update({ tiled: false, contiguous: false, secondColor: '#3d92e6' });
  swapColors();
  drag('fill', [0, 0]);
  expect(rowsIn()).toEqual(['b.bbb']);
  begin('....', '....');
  update({ coverage: 0.5 });
  drag('fill', [0, 0]);
  expect(rowsIn()).toEqual(['r.r.', '.r.r']);
});

test('an indexed picture paints in its palette, follows a swatch, and is exported indexed', () => {
  begin('rb.');
  setIndexed(true);
  update({ color: '#e04848' });
  drag('pencil', [2, 0]);
  update({ color: '#e24a4a' });
  // The well passes through another swatch's colour on its way.
  for (const color of ['#3d92e6', '#000000']) editSwatch(color);
  const { document } = readDocument(exportDocument(work.document, 'aseprite')[0].bytes);
  expect([rowsIn(document), document.indexed]).toEqual([['?b?'], { transparentIndex: 32 }]);
  step('undo');
  expect(rowsIn()).toEqual(['rbr']);
});
