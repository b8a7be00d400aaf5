// Saves: a versioned value that outlasts the page. Click, then reload.
import { defineGame, save, saveSlot } from '@tickwork/engine';

const Tally = saveSlot('tally', {
  version: 2,
  initial: () => ({ clicks: 0 }),
  // Version 1 stored a bare number.
  migrations: { 1: (clicks: number) => ({ clicks }) },
});

export default defineGame({
  name: 'saves example',
  background: '#1b2030',
  saves: [Tally],
  init: () => ({ note: 'Click, then reload the page' }),
  event(state, event) {
    if (event.type === 'saveProblem') state.note = event.message;
  },
  update(_, { world, mouse }) {
    if (!mouse.pressed('Left')) return;
    world.resource(Tally).clicks++;
    save(world, Tally);
  },
  draw({ note }, gfx, { world }) {
    gfx.text(world.resource(Tally).clicks, [400, 150], { size: 180, align: 'center', color: 'gold' });
    gfx.text(note, [400, 400], { align: 'center', maxWidth: 600 });
  },
});
