// Outlines as distance functions, which can be joined, cut and grown, and stay smooth at any size.

/** An outline within a box. `distance` is negative inside it. */
export interface Form {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  distance(x: number, y: number): number;
}

const length = (x: number, y: number): number => Math.sqrt(x * x + y * y);

export function box(left: number, top: number, width: number, height: number, radius = 0): Form {
  const [middleX, middleY] = [left + width / 2, top + height / 2];
  return {
    left,
    top,
    right: left + width,
    bottom: top + height,
    distance(x, y) {
      const across = Math.abs(x - middleX) - width / 2 + radius;
      const down = Math.abs(y - middleY) - height / 2 + radius;
      return (across > 0 && down > 0 ? length(across, down) : Math.max(across, down)) - radius;
    },
  };
}

export function oval(middleX: number, middleY: number, radiusX: number, radiusY: number): Form {
  return {
    ...box(middleX - radiusX, middleY - radiusY, 2 * radiusX, 2 * radiusY),
    distance(x, y) {
      const across = (x - middleX) / radiusX;
      const down = (y - middleY) / radiusY;
      const reach = length(across, down);
      return reach === 0 ? -radiusY : (reach * (reach - 1)) / length(across / radiusX, down / radiusY);
    },
  };
}

export const disc = (x: number, y: number, radius: number): Form =>
  box(x - radius, y - radius, 2 * radius, 2 * radius, radius);

export const grown = (form: Form, by: number): Form => ({
  left: form.left - by,
  top: form.top - by,
  right: form.right + by,
  bottom: form.bottom + by,
  distance: (x, y) => form.distance(x, y) - by,
});

/** `points` holds x and y in turn. */
function path(points: readonly number[], closed: boolean): Form {
  const [xs, ys] = [0, 1].map((axis) => points.filter((_, i) => i % 2 === axis));
  return {
    left: Math.min(...xs),
    top: Math.min(...ys),
    right: Math.max(...xs),
    bottom: Math.max(...ys),
    distance(x, y) {
      let nearest = Infinity;
      let inside = false;
      for (let i = closed ? 0 : 1; i < xs.length; i++) {
        const before = (i || xs.length) - 1;
        const edgeX = xs[before] - xs[i];
        const edgeY = ys[before] - ys[i];
        const toX = x - xs[i];
        const toY = y - ys[i];
        const along = Math.min(Math.max((toX * edgeX + toY * edgeY) / (edgeX * edgeX + edgeY * edgeY), 0), 1);
        nearest = Math.min(nearest, length(toX - edgeX * along, toY - edgeY * along));
        if (ys[i] > y !== ys[before] > y && toX < (edgeX * toY) / edgeY) inside = !inside;
      }
      return closed && inside ? -nearest : nearest;
    },
  };
}

export const polygon = (points: readonly number[], rounding = 0): Form => grown(path(points, true), rounding);

export const line = (points: readonly number[], width: number): Form => grown(path(points, false), width / 2);

/** A band along an outline. */
export const rim = (form: Form, width: number): Form => ({
  ...grown(form, width / 2),
  distance: (x, y) => Math.abs(form.distance(x, y)) - width / 2,
});

export const joined = (...forms: Form[]): Form => ({
  left: Math.min(...forms.map(({ left }) => left)),
  top: Math.min(...forms.map(({ top }) => top)),
  right: Math.max(...forms.map(({ right }) => right)),
  bottom: Math.max(...forms.map(({ bottom }) => bottom)),
  distance(x, y) {
    let nearest = Infinity;
    for (const form of forms) nearest = Math.min(nearest, form.distance(x, y));
    return nearest;
  },
});

export const without = (form: Form, hole: Form): Form => ({
  ...form,
  distance: (x, y) => Math.max(form.distance(x, y), -hole.distance(x, y)),
});

export const within = (form: Form, bound: Form): Form => ({
  ...form,
  distance: (x, y) => Math.max(form.distance(x, y), bound.distance(x, y)),
});

export const moved = (form: Form, right: number, down: number): Form => ({
  left: form.left + right,
  top: form.top + down,
  right: form.right + right,
  bottom: form.bottom + down,
  distance: (x, y) => form.distance(x - right, y - down),
});

/** Cut across its middle, and pulled apart. */
export function stretched(form: Form, down: number): Form {
  const middle = (form.top + form.bottom) / 2;
  return {
    ...form,
    bottom: form.bottom + down,
    distance: (x, y) => form.distance(x, y < middle ? y : Math.max(middle, y - down)),
  };
}

/** A quarter turn clockwise, within an area of this height whose top left stays where it is. */
export const quarterTurned = (form: Form, height: number): Form => ({
  left: height - form.bottom,
  top: form.left,
  right: height - form.top,
  bottom: form.right,
  distance: (x, y) => form.distance(y, height - x),
});

/** Points that are evenly spread round a circle, the first of them `phase` of a step clockwise from the east. */
export const around = (x: number, y: number, radius: number, count: number, phase = 0): [number, number][] =>
  Array.from({ length: count }, (_, i) => {
    const angle = ((i + phase) / count) * 2 * Math.PI;
    return [x + Math.cos(angle) * radius, y + Math.sin(angle) * radius];
  });

export function cog(middleX: number, middleY: number, radius: number, teeth: number, depth: number): Form {
  const step = (2 * Math.PI) / teeth;
  const tooth = box(0, (-radius * step) / 4.6, radius, (radius * step) / 2.3, depth / 4);
  return {
    ...disc(middleX, middleY, radius),
    distance(x, y) {
      const reach = length(x - middleX, y - middleY);
      if (reach < radius - 2 * depth) return reach - radius + depth;
      const angle = Math.atan2(y - middleY, x - middleX);
      const offset = angle - Math.round(angle / step) * step;
      return Math.min(
        reach - radius + depth,
        tooth.distance(reach * Math.cos(offset), reach * Math.sin(offset)),
      );
    },
  };
}

/** An arrowhead that points east, about its middle. */
export const arrowhead = (x: number, y: number, size: number): Form =>
  polygon([x - size * 0.6, y - size, x + size * 0.7, y, x - size * 0.6, y + size], size / 4);
