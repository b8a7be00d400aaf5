// The components that bring code with them: see entity-support.ts.
import { animate } from './animation.ts';
import * as components from './components.ts';
import { entityPainter } from './entity-painter.ts';
import { entitySupport } from './entity-support.ts';
import { rememberTransforms } from './past-transforms.ts';

function transform(): typeof components.Transform {
  entitySupport.createPainter = entityPainter;
  entitySupport.rememberTransforms = rememberTransforms;
  entitySupport.anyTransforms = (world) => world.query(components.Transform).length > 0;
  return components.Transform;
}

function animation(): typeof components.Animation {
  entitySupport.systems = [animate];
  return components.Animation;
}

/** Where an entity is drawn, relative to its parent if it has one. Higher `z` is nearer; angles are degrees. */
export const Transform = /* @__PURE__ */ transform();

/** Steps a Sprite through `count` frames from `first`. A count of 0 loops over all that the image has. */
export const Animation = /* @__PURE__ */ animation();
