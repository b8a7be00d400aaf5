import { expect, test } from 'vitest';
import {
  createDocument,
  createLayer,
  mergeLayers,
  renderFrame,
  resizeCanvas,
} from '../../../src/files/index.ts';
import { colorAt, createImage, crop } from '../../../src/index.ts';
import { sampleDocument } from '../../documents.ts';
import { range, sameImage } from '../../pixels.ts';

const flat = (color, look = {}, cel = {}) => ({
  ...createLayer(color, [{ x: 0, y: 0, image: createImage(1, 1, color), ...cel }]),
  ...look,
});
const group = (look, ...layers) => ({
  kind: 'group',
  name: '',
  visible: true,
  opacity: 1,
  blendMode: 'normal',
  ...look,
  layers,
});
const shown = (...layers) => colorAt(renderFrame({ ...createDocument(1, 1), layers }), [0, 0]);

test('opacity, visibility, groups and z-index', () => {
  expect(shown(flat('black'), flat('white', { opacity: 0.5 }, { opacity: 0.5 }))).toBe('#404040');
  expect(shown(flat('red'), group({ visible: false }, flat('blue')))).toBe('#ff0000');
  expect(shown(flat('yellow'), group({}, flat('cyan', { blendMode: 'multiply' })))).toBe('#00ff00');
  expect(shown(flat('black'), group({ opacity: 0.5 }, flat('red'), flat('blue')))).toBe('#000080');
  expect(shown(flat('red', {}, { zIndex: 1 }), flat('blue'))).toBe('#ff0000');
});

test('an area, or a resized canvas, is that part of the whole', () => {
  const document = sampleDocument();
  const area = { x: 1, y: -1, width: 7, height: 4 };
  const part = crop(renderFrame(document, 1), area);
  expect(sameImage(renderFrame(document, 1, area), part)).toBe(true);
  expect(sameImage(renderFrame(resizeCanvas(document, area), 1), part)).toBe(true);
});

test('merging keeps every frame, and what lies outside the canvas', () => {
  const document = sampleDocument();
  const merged = mergeLayers(document, document.layers);
  for (const frame of range(3)) {
    expect(
      sameImage(renderFrame({ ...document, layers: [merged] }, frame), renderFrame(document, frame)),
    ).toBe(true);
  }
  expect([merged.name, merged.cels[1].x]).toEqual(['Ground', -1]);
});
