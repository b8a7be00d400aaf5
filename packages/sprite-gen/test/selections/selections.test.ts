import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  colorAt,
  combineSelections,
  isSelected,
  selectColor,
  selectionEdges,
  selectPolygon,
  selectWhere,
} from '../../src/index.ts';
import { smallImage } from '../arbitraries.ts';
import { range } from '../pixels.ts';

const PLANE = range(20 * 20).map((i) => [(i % 20) - 6, Math.floor(i / 20) - 6]);
const holds = (selection, point) => selection !== undefined && isSelected(selection, point);
const point = fc.tuple(fc.integer({ min: -4, max: 10 }), fc.integer({ min: -4, max: 10 }));
const path = fc.array(point, { maxLength: 7 });
const check = (property) => fc.assert(property, { seed: 1, numRuns: 150 });

test('adding, subtracting and intersecting are those of sets', () => {
  const rules = { add: (a, b) => a || b, subtract: (a, b) => a && !b, intersect: (a, b) => a && b };
  check(
    fc.property(path, path, fc.constantFrom(...Object.keys(rules)), (one, other, way) => {
      const [a, b] = [selectPolygon(one), selectPolygon(other)];
      const result = combineSelections(a, b, way);
      expect(PLANE.filter((at) => holds(result, at) !== rules[way](holds(a, at), holds(b, at)))).toEqual([]);
    }),
  );
});

test('a lasso takes its corners and all that it winds around, and nothing a pixel away from that', () => {
  check(
    fc.property(path, (corners) => {
      const selection = selectPolygon(corners);
      const sides = corners.map((from, i) => [from, corners[(i + 1) % corners.length]]);
      const wrong = PLANE.filter(([x, y]) => {
        let angle = 0;
        let distance = Infinity;
        for (const [from, to] of sides) {
          const [ax, ay, bx, by] = [from[0] - x, from[1] - y, to[0] - x, to[1] - y];
          angle += Math.atan2(ax * by - ay * bx, ax * bx + ay * by);
          const share = -(ax * (bx - ax) + ay * (by - ay)) / ((bx - ax) ** 2 + (by - ay) ** 2 || 1);
          const along = Math.min(Math.max(share, 0), 1);
          distance = Math.min(distance, Math.hypot(ax + (bx - ax) * along, ay + (by - ay) * along));
        }
        const isWound = Math.abs(angle) > 3;
        return holds(selection, [x, y]) ? !isWound && distance >= 1 : isWound && distance > 1e-9;
      });
      expect([wrong, corners.every((corner) => holds(selection, corner))]).toEqual([[], true]);
    }),
  );
});

test('the wand agrees with a plain search', () => {
  const options = fc.record({
    contiguous: fc.boolean(),
    connectivity: fc.constantFrom(4, 8),
    tiling: fc.boolean(),
  });
  check(
    fc.property(smallImage, options, (image, { contiguous, connectivity, tiling }) => {
      const { width, height } = image;
      const alike = PLANE.filter(
        ([x, y]) =>
          x >= 0 && y >= 0 && x < width && y < height && colorAt(image, [x, y]) === colorAt(image, [0, 0]),
      );
      const apart = (a, b, size) => Math.min(Math.abs(a - b), tiling ? size - Math.abs(a - b) : size);
      const found = new Set(contiguous ? [alike[0]] : alike);
      for (const [x, y] of found) {
        for (const other of alike) {
          const steps = [apart(x, other[0], width), apart(y, other[1], height)];
          if ((connectivity === 4 ? steps[0] + steps[1] : Math.max(...steps)) <= 1) found.add(other);
        }
      }
      const selection = selectColor(image, [0, 0], { contiguous, connectivity, tiling });
      expect(PLANE.filter((at) => holds(selection, at) !== found.has(at))).toEqual([]);
    }),
  );
});

test("the edges are as long as the selection's perimeter", () => {
  check(
    fc.property(fc.array(point, { minLength: 1 }), (corners) => {
      const selection = selectPolygon(corners);
      const open = PLANE.filter((at) => holds(selection, at)).flatMap(([x, y]) =>
        [
          [x - 1, y],
          [x + 1, y],
          [x, y - 1],
          [x, y + 1],
        ].filter((at) => !holds(selection, at)),
      );
      expect(selectionEdges(selection).reduce((sum, edge) => sum + edge.width + edge.height, 0)).toBe(
        open.length,
      );
    }),
  );
});

test('a selection has the smallest rectangle, and no mask if it fills that', () => {
  const area = { x: -2, y: -2, width: 9, height: 9 };
  expect(selectWhere(area, (x, y) => x > 4 && y < 0)).toEqual({ x: 5, y: -2, width: 2, height: 2 });
  expect(selectWhere(area, () => false)).toBeUndefined();
});
