import { createDocument, createLayer } from '../src/files/index.ts';
import { createImage, pixelArt } from '../src/index.ts';

/** Three frames of 6×4 that use every part of a document. */
export function sampleDocument() {
  const ground = { x: 0, y: 3, image: createImage(6, 1, '#27734a') };
  const ball = (x, color) => ({ x, y: 1, image: pixelArt('o.\nog', { o: color, g: '#ffffff80' }) });
  const glow = {
    ...createLayer('Glow', [
      undefined,
      { x: -1, y: 2, image: createImage(3, 2, '#80f'), opacity: 0.6, zIndex: 1 },
      undefined,
    ]),
    blendMode: 'screen',
    opacity: 0.8,
  };
  const hidden = {
    ...createLayer('Sketch/1', [{ x: 0, y: 0, image: createImage(6, 4, 'red') }, undefined, undefined]),
    visible: false,
  };
  const balls = createLayer('Bäll', [ball(0, '#e24a4a'), ball(2, '#fcc24c'), ball(4, '#3d92e6')]);
  return {
    ...createDocument(6, 4),
    frames: [{ durationMs: 100 }, { durationMs: 250 }, { durationMs: 40 }],
    layers: [
      createLayer('Ground', [ground, { ...ground }, { ...ground }]),
      {
        kind: 'group',
        name: 'Actors',
        visible: true,
        opacity: 1,
        blendMode: 'normal',
        layers: [balls, glow],
      },
      hidden,
    ],
    tags: [{ name: 'roll', from: 0, to: 2, direction: 'pingpong', repeat: 2 }],
    slices: [
      {
        name: 'hit',
        keys: [
          {
            frame: 0,
            bounds: { x: -1, y: 1, width: 4, height: 3 },
            center: { x: 1, y: 1, width: 2, height: 1 },
            pivot: [2, 3],
          },
        ],
      },
    ],
    palette: ['#27734a', '#ffffff80'],
  };
}
