import { type World, without } from '@tickwork/ecs-core';
import { shown, unknownName } from '@tickwork/ecs-core/text';
import { Paused } from '../scenes.ts';
import { Running } from './running.ts';
import { type Step, step } from './step.ts';
import { requireTicks } from './steps.ts';

/** What a sequence is saying, for the game to draw. */
export interface Speech {
  /** The words. */
  readonly text: string;
  /** Who says them. */
  readonly speaker: string | undefined;
  /** Empty unless it is a question. */
  readonly choices: readonly string[];
  /** How long it has been showing, for a typewriter. */
  readonly ticks: number;
  /** @internal Set when it is over, to the choice if there was one. */
  answer?: string | true;
}

/** Who speaks, and what ends it. */
export interface SayOptions<Choice extends string = string> {
  /** A name for the game to show. */
  readonly speaker?: string;
  /** The answers, which make it a question. */
  readonly choices?: readonly Choice[];
  /** Ends it by itself after so long. A question then gives its first choice. */
  readonly ticks?: number;
}

/** What is being said now, if anything. A paused sequence says nothing. */
export function currentSpeech(world: World): Speech | undefined {
  const { speech } = world.store(Running);
  return world
    .query(Running, without(Paused))
    .map((entity) => speech[entity])
    .find((said) => said && said.answer === undefined);
}

/** Ends what is being said. A question needs one of its choices, or the index of one, and otherwise stays. */
export function answer(world: World, choice?: string | number): void {
  const speech = currentSpeech(world);
  if (!speech) return;
  const { choices } = speech;
  if (choices.length === 0) speech.answer = true;
  else if (choice !== undefined) {
    const chosen = typeof choice === 'number' ? choices[choice] : choice;
    if (!choices.includes(chosen)) throw new Error(unknownName('choice', String(choice), choices));
    speech.answer = chosen;
  }
}

/** A step that says something, once nobody else is speaking, and waits for `answer`. A question gives the choice. */
export function say<const Choice extends string = never>(
  text: string,
  options: SayOptions<Choice> = {},
): Step<Choice> {
  const { speaker, choices = [], ticks = Infinity } = options;
  if (typeof text !== 'string' || typeof options !== 'object')
    throw new Error(`say takes a text and { speaker, choices }, not ${shown(text)} and ${shown(options)}.`);
  requireTicks('say', ticks);
  return step<{ speech: Speech }, Choice>('say', (scope, memory) => {
    const last = memory.speech;
    if (!last && (scope.speech || currentSpeech(scope.world))) return undefined;
    const shownTicks = last ? last.ticks + 1 : 0;
    if (last && shownTicks >= ticks) last.answer ??= choices[0] ?? true;
    if (last?.answer !== undefined)
      return { result: (last.answer === true ? undefined : last.answer) as Choice };
    memory.speech = { text, speaker, choices: [...choices], ticks: shownTicks };
    scope.speech = memory.speech;
    return undefined;
  });
}
