import { type Context, type GameGfx, nodes, type Point, type RenderNode, translate } from '@tickwork/engine';
import { GROUND_Y, HEIGHT, WIDTH } from './state.ts';

/** The scenery reaches past the view, so that a shake shows no edge. */
const MARGIN = 40;
const FULL_WIDTH = WIDTH + MARGIN * 2;

function sky(): RenderNode[] {
  const bands = 60;
  const bandHeight = (GROUND_Y + MARGIN) / bands;
  return Array.from({ length: bands }, (_, band) => {
    const low = band / bands;
    const color = [0.36 + 0.7 * low, 0.68 + 0.24 * low, 0.93 - 0.17 * low].map((part) => Math.min(1, part));
    return nodes.rect([-MARGIN, band * bandHeight - MARGIN, FULL_WIDTH, bandHeight + 1], { color });
  });
}

function hills(top: number, wave: number, shift: number, color: string): RenderNode {
  const ridge: Point[] = [];
  for (let x = -MARGIN; x <= WIDTH + MARGIN; x += 13) {
    ridge.push([x, top + 26 * Math.sin(x / wave + shift) + 9 * Math.sin(x / 47 + shift)]);
  }
  return nodes.polygon([...ridge, [WIDTH + MARGIN, GROUND_Y], [-MARGIN, GROUND_Y]], { color });
}

function fir(x: number, size: number): RenderNode[] {
  return [0, 1, 2].map((tier) => {
    const base = GROUND_Y - tier * size * 0.55;
    const half = size * (0.6 - tier * 0.13);
    return nodes.triangle([x - half, base], [x + half, base], [x, base - size], { color: '#6fb381' });
  });
}

function ground(): RenderNode[] {
  const parts = [
    nodes.rect([-MARGIN, GROUND_Y, FULL_WIDTH, HEIGHT - GROUND_Y + MARGIN], { color: '#7a5238' }),
    nodes.rect([-MARGIN, GROUND_Y, FULL_WIDTH, 14], { color: '#5fae45' }),
  ];
  for (let x = -MARGIN; x < WIDTH + MARGIN; x += 20) {
    parts.push(nodes.circle([x, GROUND_Y + 13], 10, { color: '#5fae45' }));
    parts.push(nodes.circle([x * 3, GROUND_Y + 44 + 9 * Math.sin(x)], 3.5, { color: '#94694a' }));
  }
  parts.push(nodes.rect([-MARGIN, GROUND_Y, FULL_WIDTH, 4], { color: '#8fd45f' }));
  return parts;
}

const landscape = nodes.cached([
  ...sky(),
  nodes.circle([300, 300], 78, { color: '#fff6d055' }),
  nodes.circle([300, 300], 54, { color: '#fff6d0' }),
  hills(340, 130, 1, '#b4d3c8'),
  hills(405, 100, 4, '#93c99a'),
  ...fir(30, 48),
  ...fir(290, 34),
  ...fir(325, 24),
  ...fir(935, 44),
]);

const cloud = nodes.cached([
  nodes.rect([-55, 0, 110, 26], { color: '#f2f9ff', cornerRadius: 13 }),
  nodes.circle([-14, 0], 22, { color: '#f2f9ff' }),
  nodes.circle([18, 4], 16, { color: '#f2f9ff' }),
]);

const meadow = nodes.cached(ground());

export function drawScenery(gfx: GameGfx, { time }: Context): void {
  gfx.node(landscape, { z: -3 });
  for (const [index, y] of [120, 70, 175].entries()) {
    const x = ((index * 410 + time.elapsedMs / (90 + index * 30)) % (WIDTH + 140)) - 70;
    gfx.node(cloud, { z: -3, transform: translate(x, y) });
  }
  gfx.node(meadow, { z: -0.5 });
}
