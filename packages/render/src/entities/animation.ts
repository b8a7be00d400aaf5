import { component, type Entity, event, system, u16, without } from '@tickwork/ecs-core';
import { Animation, Sprite } from './components.ts';

/** On the entities of a covered scene. Animations and the kit's systems leave them alone. */
export const Paused = /* @__PURE__ */ component('Paused', {
  /** Which scene of the stack it belongs to. `pushScene` sets it. */
  depth: u16,
});

/** Carries each entity whose Animation, not being a loop, has played to its end. */
export const AnimationEnded = /* @__PURE__ */ event<Entity>('AnimationEnded');

export const animate = /* @__PURE__ */ system(
  'animate sprites',
  (world) => {
    const entities = world.query(Sprite, Animation, without(Paused));
    if (entities.length === 0) return;
    const { frame } = world.store(Sprite);
    const { first, count, ticksPerFrame, loop, elapsedTicks } = world.store(Animation);
    for (const entity of entities) {
      if (!loop[entity] && count[entity] === 0)
        throw new Error(`The Animation of entity ${entity} doesn't loop, so it needs a count of frames.`);
      let step = Math.floor(elapsedTicks[entity]++ / ticksPerFrame[entity]);
      if (count[entity] > 0) step = loop[entity] ? step % count[entity] : Math.min(step, count[entity] - 1);
      frame[entity] = first[entity] + step;
      if (!loop[entity] && elapsedTicks[entity] === Math.ceil(count[entity] * ticksPerFrame[entity])) {
        world.emit(AnimationEnded, entity);
      }
    }
  },
  { stage: 'postUpdate' },
);
