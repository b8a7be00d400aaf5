import { nodes, type Point, type RenderNode } from '@tickwork/engine';
import type { Material } from './levels.ts';

export const INK = '#3b2a3f';

export const COLORS = {
  wood: { fill: '#e0a15c', light: '#f3c585', edge: '#8f5a2e' },
  ice: { fill: '#b5ecf7d0', light: '#ffffff', edge: '#58aecb' },
  stone: { fill: '#9aa0b4', light: '#c0c5d6', edge: '#585d73' },
  rock: { fill: '#7d6252', light: '#74b854', edge: '#54402f' },
};

export function blockArt(material: Material, width: number, height: number): RenderNode {
  const { fill, light, edge } = COLORS[material];
  const left = -width / 2;
  const top = -height / 2;
  const shine = width >= height ? [left + 5, top + 4, width - 10, 3] : [left + 4, top + 5, 3, height - 10];
  return nodes.cached([
    nodes.rect([left, top, width, height], { color: fill, cornerRadius: 3 }),
    nodes.rect(shine, { color: light, cornerRadius: 1.5 }),
    nodes.rect([left + 1, top + 1, width - 2, height - 2], { color: edge, cornerRadius: 3, thickness: 2 }),
  ]);
}

export function roofArt(points: Point[]): RenderNode {
  const [, [, top]] = points;
  return nodes.cached([
    nodes.polygon(points, { color: '#d9694f' }),
    nodes.polygon(points, { color: '#8c3a2e', thickness: 2 }),
    nodes.circle([0, top / -4], 6, { color: '#ffe9a8' }),
  ]);
}

export function cracked(art: RenderNode): RenderNode {
  const style = { color: INK, thickness: 1.5, opacity: 0.7 };
  return nodes.cached([
    art,
    nodes.line([-6, -5], [-1, 1], style),
    nodes.line([-1, 1], [2, -3], style),
    nodes.line([2, -3], [6, 5], style),
  ]);
}

function eye(x: number): RenderNode[] {
  return [
    nodes.circle([x, -2], 5.5, { color: 'white' }),
    nodes.circle([x - 1.5, -1.5], 2.5, { color: INK }),
    nodes.line([x * 1.8, -11], [x * 0.3, -6.5], { color: INK, thickness: 2.5 }),
  ];
}

export const grumpArt = nodes.cached([
  nodes.triangle([-16, -6], [-14, -23], [-4, -15], { color: '#5d3494' }),
  nodes.triangle([16, -6], [14, -23], [4, -15], { color: '#5d3494' }),
  nodes.circle([0, 0], 17, { color: '#5d3494' }),
  nodes.circle([0, 0], 15, { color: '#a674e8' }),
  ...eye(-6.5),
  ...eye(6.5),
  nodes.rect([-6, 7, 12, 2.5], { color: INK, cornerRadius: 1 }),
  nodes.triangle([1, 9], [5, 9], [3, 13], { color: 'white' }),
]);

export const acornArt = nodes.cached([
  nodes.triangle([-5, 11], [5, 11], [0, 18], { color: '#8a4b1f' }),
  nodes.circle([0, 1], 13, { color: '#8a4b1f' }),
  nodes.circle([0, 1], 11, { color: '#eb9a3d' }),
  nodes.circle([-4, 3], 3, { color: '#ffd08a' }),
  nodes.rect([-2, -19, 4, 8], { color: '#5a351c', cornerRadius: 2 }),
  nodes.rect([-14, -13, 28, 11], { color: '#6b4226', cornerRadius: 5.5 }),
]);

export const kegArt = nodes.cached([
  nodes.rect([-17, -20, 34, 40], { color: '#7d1f1f', cornerRadius: 8 }),
  nodes.rect([-15, -18, 30, 36], { color: '#e5483c', cornerRadius: 7 }),
  nodes.rect([-16, -14, 32, 3], { color: INK }),
  nodes.rect([-16, 11, 32, 3], { color: INK }),
  nodes.triangle([-9, 7], [9, 7], [0, -8], { color: '#ffd84d' }),
]);

export const boulderArt = nodes.cached([
  nodes.circle([0, 0], 28, { color: COLORS.stone.edge }),
  nodes.circle([0, 0], 26, { color: '#7f869c' }),
  nodes.circle([-9, -9], 7, { color: COLORS.stone.fill }),
  nodes.circle([11, 8], 4, { color: COLORS.stone.edge }),
]);

export function sailsArt(span: number): RenderNode {
  const half = span / 2;
  return nodes.cached([
    nodes.rect([-half, -7, span, 14], { color: COLORS.wood.edge, cornerRadius: 3 }),
    nodes.rect([-half + 2, -5, half - 22, 10], { color: '#fff3dc', cornerRadius: 2 }),
    nodes.rect([20, -5, half - 22, 10], { color: '#fff3dc', cornerRadius: 2 }),
    nodes.circle([0, 0], 11, { color: '#8c3a2e' }),
  ]);
}

/** The tower behind the sails, which is only scenery. Its origin is their hub. */
export function millArt(height: number): RenderNode {
  return nodes.cached([
    nodes.polygon(
      [
        [-20, 0],
        [20, 0],
        [36, height],
        [-36, height],
      ],
      { color: '#ead2b4' },
    ),
    nodes.triangle([-28, 4], [28, 4], [0, -34], { color: '#d98a72' }),
    nodes.rect([-11, height - 40, 22, 50], { color: '#b99a7c', cornerRadius: 11 }),
    nodes.circle([0, height / 2], 8, { color: '#b99a7c' }),
  ]);
}
