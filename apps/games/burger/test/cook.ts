import { readCards } from '../src/cards/cards.ts';
import { Command } from '../src/state.ts';

/** Opens a puzzle, lays out cards, and plays until the service is won or fails. */
export function cook(run, id, cards) {
  run.send(Command, { type: 'open', id }).send(Command, { type: 'speed', speed: 16 });
  run.send(Command, {
    type: 'edit',
    edit: { type: 'replace', cards: typeof cards === 'string' ? readCards(cards) : cards },
  });
  run.send(Command, { type: 'play' }).tick();
  return run.until(({ kitchen }) => !kitchen.service?.playing);
}
