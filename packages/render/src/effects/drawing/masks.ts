import { bool, f32, obj } from '@tickwork/ecs-core';
import { WHITE_REGION } from '../../atlas/atlas.ts';
import { CLEAR, WHITE } from '../../color/color.ts';
import type { RenderNode } from '../../nodes/node.ts';
import { Placement } from '../../nodes/placement.ts';
import type { Bounds } from '../../queue/queue.ts';
import { boundsOfQuads, isEmpty, overlap, wholePixels } from '../compose/bounds.ts';
import { roomy } from '../compose/composer.ts';
import { Look } from '../compose/look.ts';
import type { Site } from '../compose/site.ts';
import { defineEffect } from '../definition/define-effect.ts';

const NOWHERE: Bounds = [0, 0, 0, 0];

/** A mask is a surface of its own, as large as the part of it that is in view. */
function masked(node: RenderNode, invert: boolean, look: Look, { at, composer }: Site): Look {
  const { looks, painter } = composer;
  const { queue } = painter;
  const outer = look.state.mask;
  const { left, top, width, height, screenScale, worldScale } = look.surface;
  const mask = Object.assign(composer.addSurface(width, height), { left, top, screenScale, worldScale });
  mask.background = invert ? WHITE : CLEAR;
  const start = queue.count;
  const place = Object.assign(new Placement().copy(at), { opacity: 1, additive: false });
  const inMask = new Look(mask);
  looks.within(invert ? inMask.withState({ blend: 'erase' }) : inMask, () => painter.paint([node], place));

  let bounds = overlap(look.surface.bounds, outer?.bounds);
  // An effect within the mask, such as a blur, may reach anywhere.
  if (!invert && mask.effects.length === 0)
    bounds = overlap(bounds, wholePixels(boundsOfQuads(queue, start)));
  if (isEmpty(bounds)) return look.withState({ clip: NOWHERE });
  Object.assign(mask, { left: bounds[0], top: bounds[1] });
  Object.assign(mask, { width: roomy(bounds[2] - bounds[0]), height: roomy(bounds[3] - bounds[1]) });
  if (outer) {
    const cut = inMask.withState({ blend: 'inside' });
    cut.cell = { surface: outer, dx: -outer.left, dy: -outer.top, bounds: [0, 0, outer.width, outer.height] };
    const last = Object.assign(new Placement(), { screen: true, z: Infinity });
    looks.within(cut, () => queue.rect(last, ...mask.bounds, WHITE_REGION, WHITE));
  }
  return look.withState({ mask });
}

/** Shows only what `node` covers, as far as it is opaque; or with `invert`, only the rest. */
export const Mask = /* @__PURE__ */ defineEffect(
  'Mask',
  {
    /** The shape of the mask: any tree of nodes. */
    node: /* @__PURE__ */ obj<RenderNode>(),
    /** Shows only what it doesn't cover. */
    invert: bool,
  },
  {
    modify({ node, invert }, look, site) {
      if (!node) throw new Error('A Mask needs a node, such as nodes.circle([0, 0], 50).');
      return masked(node, invert, look, site);
    },
  },
);

/** Shows only what lies within a rectangle. */
export const Clip = /* @__PURE__ */ defineEffect(
  'Clip',
  {
    /** The rectangle's left edge. */
    x: f32,
    /** Its top edge. */
    y: f32,
    /** Of the rectangle. */
    width: f32,
    /** Of the rectangle. */
    height: f32,
  },
  {
    modify({ x, y, width, height }, look, site) {
      const { at } = site;
      if (!at.upright)
        return masked({ kind: 'shape', shape: 'rect', x, y, width, height }, false, look, site);
      const [left, right] = [at.x(x, y), at.x(x + width, y + height)].sort((a, b) => a - b);
      const [top, bottom] = [at.y(x, y), at.y(x + width, y + height)].sort((a, b) => a - b);
      const clip = [left, top, right, bottom].map(Math.round) as Bounds;
      return look.withState({ clip: overlap(clip, look.state.clip) });
    },
  },
);
