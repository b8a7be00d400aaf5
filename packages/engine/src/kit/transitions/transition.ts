import type { Effect, Scene } from '@tickwork/render';
import { ease } from '../motion/easings.ts';

/** How a scene gives way to the next. */
export interface SceneChangeOptions {
  /** A screen effect with a `progress`, such as `Fade()`. That rises to 1, the scene changes, and it falls again. */
  readonly transition?: Effect;
  /** The length of the whole transition; 40 by default. */
  readonly ticks?: number;
}

/** A transition under way, as plain data. `step` counts up to `half` while `change` waits, and then down again. */
export interface Transition<Change> {
  readonly effect: Effect;
  readonly half: number;
  step: number;
  change: Change | undefined;
}

/** One that interrupts another goes on from how much that one has covered. */
export function beginTransition<Change>(
  change: Change,
  { name, values }: Effect,
  ticks: number,
  current: Transition<Change> | undefined,
): Transition<Change> {
  if (typeof values?.progress !== 'number')
    throw new Error('A transition is a screen effect with a parameter "progress", such as Fade() or Iris().');
  if (!(ticks >= 2 && ticks < Infinity)) throw new Error(`A transition takes 2 ticks or more, not ${ticks}.`);
  const half = Math.round(ticks / 2);
  const step = current ? Math.floor((current.step * half) / current.half) : 0;
  return { effect: { name, values: structuredClone(values) }, half, step, change };
}

/** Moves a transition on by a tick, and returns its change if the screen is now covered. */
export function advanceTransition<Change>(transition: Transition<Change>): Change | undefined {
  const { change, half } = transition;
  transition.step = change ? Math.min(transition.step + 1, half) : transition.step - 1;
  if (transition.step < half) return undefined;
  transition.change = undefined;
  return change;
}

/** What a frame shows of a transition. At the change it is wholly covered, so that no frame shows the jump. */
export function transitionEffect({ effect, half, step, change }: Transition<unknown>, scene: Scene): Effect {
  // Asking for alpha tells the renderer that the game smooths its own motion, so one that doesn't isn't asked.
  const alpha = scene.stepped ? 1 : (scene.alpha ?? 1);
  const between = change ? step - 1 + alpha : step + 1 - alpha;
  const progress = ease('sineInOut', Math.min(Math.max(between / half, 0), 1));
  return { name: effect.name, values: { ...effect.values, progress, includeUi: true } };
}
