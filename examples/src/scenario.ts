// Scenario: a blueprint as text, with what it should give. Change a number, and its check turns red.
import { defineGame } from '@tickwork/engine';
import { footprintOf, readBlueprint, runScenario } from '@tickwork/sim';

const SCENARIO = `
  # A splitter sends every second item to a Hole.
  duration 5000
  + 0/0 0 source coal
  + 1/0 0 arm
  + 2/0 0 splitter
  + 3/0 0 arm
  + 3/1 0 arm
  + 4/0 0 sink
  + 4/1 0 hole
  e_size 5/2
  e_source 0/0 26 coal
  e_sink 4/0 13 coal
`;

const { blueprint } = readBlueprint(SCENARIO);
const { checks } = runScenario(SCENARIO);

export default defineGame({
  background: '#151a2b',
  draw(_, gfx) {
    for (const placement of blueprint) {
      const { x, y, width, height } = footprintOf(placement);
      const box = [125 + x * 110, 50 + y * 110, width * 110 - 8, height * 110 - 8];
      const middle = [box[0] + box[2] / 2, box[1] + box[3] / 2];
      gfx.rect(box, { color: placement.type === 'arm' ? '#a8842c' : '#44506b', cornerRadius: 12 });
      gfx.text(placement.type, middle, { align: 'center', verticalAlign: 'middle' });
    }
    for (const [row, { subject, expected = 'anything', actual, passed }] of checks.entries()) {
      const y = 330 + row * 56;
      gfx.circle([140, y + 15], 12, { color: passed ? '#5fd3a6' : '#ff5d73' });
      gfx.text(`${subject}: ${actual}`, [170, y]);
      gfx.text(`expected ${expected}`, [667, y], { align: 'right', color: '#9fb0d8' });
    }
  },
});
