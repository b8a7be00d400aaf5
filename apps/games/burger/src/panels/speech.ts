import { isSerious, warningsOf } from '../cards/warnings.ts';
import type { Model } from './model.ts';

interface Speech {
  tone: 'calm' | 'warning' | 'fault';
  lines: (string | false | undefined)[];
}

const MY_WAY = "I'll show you my way, which may not be yours. Undo brings your cards back.";
const UNTANGLED = 'No clashes and no loops now. When the cards cover the menu, press Play.';

/** What the chef says, and in what mood. */
export function speechOf({ service, pointer, refusal, warnings, puzzle, hints, canUndo }: Model): Speech {
  const direction = refusal || pointer?.text;
  if (service?.phase === 'failed') return { tone: 'fault', lines: [service.remark.text, direction] };
  if (service) return { tone: 'calm', lines: [service.remark.text] };
  if (pointer) return { tone: 'calm', lines: [puzzle.guided ? puzzle.lesson : MY_WAY, direction] };
  const warning = warnings.at(0);
  const hint = hints > 0 && `Hint: ${puzzle.hints[hints - 1]}`;
  // Where a level starts with a clash or a loop, its lesson complains of that.
  const untangled = !warning && warningsOf(puzzle.starter).some(isSerious);
  const opening = hint || (untangled ? UNTANGLED : !(warning && canUndo) && puzzle.lesson);
  return {
    tone: warning && isSerious(warning) ? 'warning' : 'calm',
    lines: [opening, refusal || warning?.text],
  };
}
