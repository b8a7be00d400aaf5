import { bool, type Entity, obj, type RgbaImage, shared } from '@tickwork/ecs-core';
import type { ImageSource } from '../../atlas/images.ts';
import { colorField } from '../../color/color.ts';
import { Placement } from '../../nodes/placement.ts';
import { Look } from '../compose/look.ts';
import { defineEffect } from '../definition/define-effect.ts';

/** Every device that has WebGL can draw into a texture of this size. */
const LONGEST_SIDE = 4096;

/** A clear image to draw into, for a game's `assets.sprites`. */
export function blankImage(width: number, height: number): RgbaImage {
  if (![width, height].every((side) => Number.isInteger(side) && side >= 1 && side <= LONGEST_SIDE))
    throw new Error(`An image's sides are whole numbers from 1 to ${LONGEST_SIDE}, not ${width}×${height}.`);
  return shared({ width, height, data: new Uint8ClampedArray(width * height * 4) });
}

/**
 * Draws into an image instead of the screen, a unit to a pixel. The image starts from `background` in each frame, or
 * with `keep`, from its own pixels and all that was drawn into it before.
 */
export const DrawInto = /* @__PURE__ */ defineEffect(
  'DrawInto',
  {
    /** The name of a declared sprite, or pixels. */
    image: /* @__PURE__ */ obj<ImageSource>(),
    /** Whether what was drawn in earlier frames stays. */
    keep: bool,
    /** What each frame starts from, without `keep`. */
    background: /* @__PURE__ */ colorField('transparent'),
  },
  {
    redirect({ image: source, keep, background }, look, { composer, outside, entity }) {
      const image = composer.images.find(source, 'DrawInto');
      const { primary, shot, shots } = composer;
      if (!outside && shot.image === image) return new Look(shot.surface);
      const elsewhere = Object.assign(look.copy(), { inPicture: false });
      if (!primary) return elsewhere;
      const surface = composer.images.open(composer, source as ImageSource, keep, background);
      (look.surface.image ? look.surface : composer.surfaces[0]).before.push(surface);
      if (outside) {
        outside.set(1, 0, 0, 1, 0, 0).screen = false;
        composer.aimAt(surface, 1);
        return new Look(surface);
      }
      // Entities are placed in one sweep, so those of an image get a sweep of their own.
      const roots = shots.find((it) => it.image === image)?.roots;
      if (roots) roots.push(entity as Entity);
      else shots.push({ surface, image, camera: new Placement(), zoom: 1, roots: [entity as Entity] });
      return elsewhere;
    },
  },
);
