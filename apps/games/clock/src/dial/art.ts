import { nodes, type Point, type RenderNode, rotate } from '@tickwork/engine';
import { colors } from './colors.ts';

const CENTRE = [0, 0];

/** The point at `distance` from the centre, `degrees` clockwise from twelve. */
export function onDial(degrees: number, distance: number): Point {
  const [[, sideways], [, up]] = rotate(degrees);
  return [-sideways * distance, -up * distance];
}

function ticks(count: number, inner: number, outer: number, thickness: number, color: string): RenderNode[] {
  return Array.from({ length: count }, (_, i) =>
    nodes.line(onDial((i * 360) / count, inner), onDial((i * 360) / count, outer), { thickness, color }),
  );
}

const label = (text: string, at: Point, size: number, color: string): RenderNode =>
  nodes.text(text, at, { size, color, align: 'center', verticalAlign: 'middle' });

const brassRing = (radius: number, thickness: number): RenderNode[] => [
  nodes.circle([0, 1.5], radius, { thickness, color: colors.brassDark }),
  nodes.circle([0, -1], radius, { thickness, color: colors.brassLight }),
  nodes.circle(CENTRE, radius, { thickness: thickness - 1, color: colors.brass }),
];

export const face = nodes.cached([
  ...[0, 1, 2, 3, 4, 5].map((step) =>
    nodes.circle([0, 12], 386 - step * 4, { color: 'black', opacity: 0.09 }),
  ),
  nodes.circle(CENTRE, 364, { color: colors.enamel }),
  nodes.circle(CENTRE, 300, { color: colors.dialShade }),
  nodes.circle([0, 4], 291, { color: colors.dial }),
  ...brassRing(366, 12),
  ...brassRing(302, 9),
  ...[280, 266].map((radius) => nodes.circle(CENTRE, radius, { thickness: 1.2, color: colors.faint })),
  ...ticks(60, 266, 280, 1.6, colors.ink),
  label('T I C K W O R K', [0, -58], 15, colors.faint),
]);

export const marker = nodes.cached([
  nodes.polygon(
    [
      [-5.5, -280],
      [5.5, -280],
      [3, -252],
      [-3, -252],
    ],
    { color: colors.ink },
  ),
]);

export const stopwatchDial = nodes.cached([
  nodes.circle(CENTRE, 62, { color: colors.dialShade }),
  ...brassRing(63, 3),
  ...ticks(60, 55, 59, 0.8, colors.faint),
  ...ticks(12, 50, 59, 1.8, colors.ink),
  ...[15, 30, 45, 60].map((second) => label(`${second}`, onDial(second * 6, 37), 14, colors.ink)),
]);

const STARS = [
  [-24, 12],
  [-15, 27],
  [22, 9],
  [26, 21],
  [14, 31],
  [-31, 22],
];

/** Turns once a day: the sun is at the top at noon, and the moon at midnight. */
export const sky = nodes.cached([
  nodes.circle(CENTRE, 42, { color: colors.day }),
  nodes.polygon(
    Array.from({ length: 31 }, (_, i) => onDial(90 + i * 6, 42)),
    { color: colors.night },
  ),
  nodes.circle([0, -21], 15, { color: '#fff3c4', opacity: 0.55 }),
  nodes.circle([0, -21], 10, { color: '#ffc53d' }),
  nodes.circle([0, 21], 10, { color: '#f3ecd2' }),
  nodes.circle([5, 23], 9, { color: colors.night }),
  ...STARS.map((star) => nodes.circle(star, 1.2, { color: 'white' })),
]);

export const skyFrame = nodes.cached([
  ...brassRing(43, 4),
  nodes.triangle([-6, -52], [6, -52], [0, -39], { color: colors.ink }),
]);

/** A faceted hand that points at twelve. Its shadow is the same in one colour. */
const blade =
  (length: number, width: number) =>
  (left = colors.ink, right = '#46526b'): RenderNode =>
    nodes.cached([
      nodes.polygon(
        [
          [0, -length],
          [width, -length * 0.22],
          [width * 0.4, 30],
          [-width * 0.4, 30],
          [-width, -length * 0.22],
        ],
        { color: left },
      ),
      ...(left === right
        ? []
        : [
            nodes.polygon(
              [
                [0, -length + 4],
                [width - 1, -length * 0.22],
                [width * 0.4 - 1, 29],
                [0, 29],
              ],
              { color: right },
            ),
          ]),
    ]);

const needle =
  (length: number, thickness: number, ink: string) =>
  (color = ink): RenderNode =>
    nodes.cached([
      nodes.line([0, -length], [0, length * 0.2], { thickness, color }),
      nodes.circle([0, length * 0.2 + thickness * 2.5], thickness * 2.8, { color }),
    ]);

export const hands = {
  hour: blade(168, 15),
  minute: blade(256, 11),
  second: needle(276, 3, colors.red),
  stopwatch: needle(55, 2, colors.blue),
};

export const cap = (radius: number): RenderNode =>
  nodes.cached([
    nodes.circle(CENTRE, radius, { color: colors.brassDark }),
    nodes.circle([0, -0.5], radius * 0.75, { color: colors.brassLight }),
  ]);
