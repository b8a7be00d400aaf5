import type { GameEvent } from '@tickwork/engine';
import type { WindowView } from './view.ts';

/** An event as pyckitup spells it, or nothing for one that it doesn't have. */
export function pythonEvent(event: GameEvent, view: WindowView): object | undefined {
  const name = event.type.replace(/[A-Z]/, (letter) => `_${letter.toLowerCase()}`);
  switch (event.type) {
    case 'closed':
    case 'focused':
    case 'unfocused':
    case 'mouseEntered':
    case 'mouseExited':
      return { event: name };
    case 'key':
      return { event: name, key: event.key, state: event.state };
    case 'typed':
      return { event: name, char: event.char };
    case 'mouseMoved':
      return { event: name, ...view.toWorld(event) };
    case 'mouseWheel':
      return { event: name, x: event.x, y: event.y };
    case 'mouseButton':
      return { event: name, button: event.button, state: event.state };
    default:
      return undefined;
  }
}

const FIELD = '(?:event|key|state|char|button|x|y)';
const EVENT_NAME = /\bdef\s+event\s*\([^,)]*,\s*(\w+)|\b(\w+)\[["']event["']\]/g;

/**
 * Whether a game reads its events as `event.x`. Other games get plain dictionaries, since MicroPython's
 * `dict(event)` and `update(event)` refuse a subclass.
 */
export function readsEventAttributes(sources: readonly string[]): boolean {
  const source = sources.join('\n');
  const found = Array.from(source.matchAll(EVENT_NAME), (match) => match[1] ?? match[2]);
  const name = `(?:${[...new Set(['e', 'ev', 'evt', 'event', ...found])].join('|')})`;
  const uses = String.raw`(?<!self)\.event\b(?!\s*\()|\b${name}\.${FIELD}\b|attr\(\s*${name}\s*,`;
  return new RegExp(uses).test(source);
}
