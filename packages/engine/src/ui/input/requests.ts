import { boxWithId, isUsable } from '../screen.ts';
import type { Request } from '../state.ts';
import type { Turn } from './turn.ts';

export function answer(turn: Turn, request: Request): void {
  if (request.type === 'letGo') {
    turn.hands.taken.clear();
    turn.hands.repeat = turn.hands.press = undefined;
    return;
  }
  if (request.type === 'command') {
    turn.obey(request.command, request.backwards);
    return;
  }
  const box = boxWithId(turn.screen, request.id);
  const control = box?.body.control;
  if (!box || !control || !isUsable(box) || turn.screen.locked) return;
  if (request.type === 'edit') {
    turn.change(() => control.field?.edit(box, request.text, request.editing));
    return;
  }
  turn.focus(box, 'keys');
  const { value } = request;
  if (value !== undefined) turn.change(() => control.set?.(value as never));
  else if (control.press && !control.field) turn.change(control.press, 'press');
}
