import type { World } from '@tickwork/ecs-core';
import { notAList, shown } from '@tickwork/ecs-core/text';
import { nodes } from '@tickwork/render';
import type { Audio } from '../audio/audio-types.ts';
import { gameOf } from '../game/game-of.ts';
import { guards } from '../game/guards.ts';

type Call = (...args: unknown[]) => unknown;

/** The parameters of each drawing call, before its style. */
const PARAMETERS: Record<string, string[]> = {
  rect: ['[x, y, width, height]'],
  circle: ['[x, y]', 'radius'],
  triangle: ['[x, y]', '[x, y]', '[x, y]'],
  line: ['[x, y]', '[x, y]'],
  polygon: ['points'],
  sprite: ['name', '[x, y]'],
  animation: ['name', '[x, y]'],
  text: ['text', '[x, y]'],
};
const MIXER_METHODS = ['pause', 'resume', 'seek', 'set', 'fade', 'playMusic', 'stopMusic', 'bus', 'playing'];
const MIXER_OPTIONS = ['pan', 'at', 'range', 'bus', 'fadeTicks', 'startSeconds'];

const isList = (value: unknown): value is Iterable<unknown> =>
  typeof value === 'object' && value !== null && Symbol.iterator in value;

function problemWith(taker: string, parameter: string, value: unknown): string | undefined {
  if (parameter === 'radius' && typeof value === 'object' && !isList(value))
    return `${taker} takes a number as its radius, not ${shown(value)}.`;
  if (parameter === 'points') {
    if (!isList(value)) return notAList(taker, value, 'a list of points');
    for (const point of value) if (!isList(point)) return notAList(taker, point, 'each point as [x, y]');
  }
  if (!parameter.startsWith('[') || isList(value)) return undefined;
  return notAList(taker, value, `${parameter.includes('width') ? 'a rectangle' : 'a point'} as ${parameter}`);
}

const warned = new Set<string>();

function guardDrawing(owner: string, calls: object): void {
  for (const [name, parameters] of Object.entries(PARAMETERS)) {
    const call: Call | undefined = Reflect.get(calls, name);
    if (!call) continue;
    const taker = `${owner}.${name}`;
    Reflect.set(calls, name, (...args: unknown[]) => {
      for (let i = 0; i < parameters.length; i++) {
        const problem = problemWith(taker, parameters[i], args[i]);
        if (problem) throw new Error(`${problem} The call is ${taker}(${parameters.join(', ')}, style).`);
      }
      const style = args[parameters.length];
      if (style && typeof style === 'string' && !warned.has(taker)) {
        warned.add(taker);
        console.warn(`${taker} takes a style such as { color: ${shown(style)} }, and ignores a string.`);
      }
      return call(...args);
    });
  }
}

function guardPlainAudio(audio: Audio, world: World): void {
  const needsMixer = (what: string): never => {
    throw new Error(`${what} needs mixer() among the game's plugins.`);
  };
  for (const name of MIXER_METHODS) Reflect.set(audio, name, () => needsMixer(`audio.${name}`));
  const { play } = audio;
  audio.play = (name, options = {}) => {
    const option = MIXER_OPTIONS.find((key) => Reflect.get(Object(options), key) !== undefined);
    if (option) needsMixer(`A sound's "${option}"`);
    if (options.loop instanceof Object) needsMixer('A loop with points');
    if (Object(gameOf(world).assets?.sounds?.[name]).stream) needsMixer(`The stream "${name}"`);
    return play(name, options);
  };
}

/** From now on, a wrong argument from JavaScript gets a message that says what to pass. */
export function guardArguments(): void {
  if (guards.gfx) return;
  guardDrawing('nodes', nodes);
  guards.gfx = (gfx) => guardDrawing('gfx', gfx);
  guards.audio = guardPlainAudio;
  guards.rect = (taker, rect) => {
    const problem = problemWith(taker, '[x, y, width, height]', rect);
    if (problem) throw new Error(problem);
  };
}
