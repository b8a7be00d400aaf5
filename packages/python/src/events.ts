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
