import type { GameGfx, Matrix } from '@tickwork/engine';
import type { Declarations } from './declarations.ts';

// library/qs.py writes 13 doubles for each draw: its kind, red, green, blue, alpha, z, and seven numbers of its own.
const RECORD = 13;
const KINDS = [
  'rect',
  'circle',
  'triangle',
  'line',
  'sprite',
  'animation',
  'text',
  'transform',
  'clear',
] as const;

/** Repeats a frame of Python's draws on the engine. Nodes are written out, which is faster than spreading styles. */
export function replayDraws(
  records: Float64Array,
  strings: readonly string[],
  assets: Declarations,
  gfx: GameGfx,
): void {
  let transform: Matrix | undefined;
  for (let i = 0; i < records.length; i += RECORD) {
    const color = [records[i + 1], records[i + 2], records[i + 3], records[i + 4]];
    const z = records[i + 5];
    const x = records[i + 6];
    const y = records[i + 7];
    const c = records[i + 8];
    const d = records[i + 9];
    const e = records[i + 10];
    const f = records[i + 11];
    // An image or a text at a point has no size.
    const width = Number.isNaN(c) ? undefined : c;
    const height = Number.isNaN(d) ? undefined : d;
    switch (KINDS[records[i]]) {
      case 'transform':
        transform = [
          [x, y, c],
          [d, e, f],
          [0, 0, 1],
        ];
        continue;
      case 'rect':
        gfx.node({ kind: 'shape', shape: 'rect', x, y, width: c, height: d, color, z, transform });
        break;
      case 'circle':
        gfx.node({ kind: 'shape', shape: 'circle', x, y, radius: c, color, z, transform });
        break;
      case 'triangle':
        gfx.node({
          kind: 'shape',
          shape: 'triangle',
          points: [
            [x, y],
            [c, d],
            [e, f],
          ],
          color,
          z,
          transform,
        });
        break;
      case 'line':
        gfx.node({
          kind: 'shape',
          shape: 'line',
          points: [
            [x, y],
            [c, d],
          ],
          thickness: e,
          color,
          z,
          transform,
        });
        break;
      case 'sprite':
        gfx.node({ kind: 'texture', image: strings[e], x, y, width, height, color, z, transform });
        break;
      case 'animation': {
        const { durationSeconds } = assets.find('animation', strings[e]);
        gfx.animation(assets.imageOf(strings[e]), [x, y], {
          width,
          height,
          color,
          z,
          transform,
          durationSeconds,
        });
        break;
      }
      case 'text': {
        const font = strings[e + 1] ? JSON.stringify(strings[e + 1]) : undefined;
        gfx.node({ kind: 'text', text: strings[e], x, y, width, height, size: f, font, color, z, transform });
        break;
      }
      case 'clear':
        gfx.clear(color);
    }
    transform = undefined;
  }
}

/** Whether a colour is so far above 1 that it must be meant out of 255. */
export function hasByteColor(records: Float64Array): boolean {
  for (let i = 0; i < records.length; i += RECORD)
    if (Math.max(records[i + 1], records[i + 2], records[i + 3]) > 4) return true;
  return false;
}
