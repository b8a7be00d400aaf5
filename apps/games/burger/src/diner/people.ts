import type { Gfx, RgbaImage } from '@tickwork/engine';
import { customerFor } from '../art/customers.ts';
import { FOOD } from '../art/food.ts';
import { PROPS } from '../art/props.ts';
import { CHEF, FACES, INSPECTOR } from '../art/staff.ts';
import { PHASE_TICKS } from '../service/service.ts';
import type { Kitchen, Phase } from '../state.ts';
import { CHEF_X, COUNTER_Y, CUSTOMER_X } from './places.ts';
import { bubble, progress, stand } from './shapes.ts';

const QUEUE_GAP = 28;

const breath = (ticks: number): number => Math.floor(ticks / 40) % 2;
const hop = (ticks: number, height: number): number => Math.round(Math.abs(Math.sin(ticks / 6)) * height);

/** How far a finished order has been carried off to the right. */
export function departure({ service }: Kitchen): number {
  if (!service?.playing || (service.phase !== 'served' && service.phase !== 'refused')) return 0;
  return Math.round(progress(service.time - service.nextStepAt + 20, 20) ** 2 * 100);
}

export function drawChef(gfx: Gfx, phase: Phase | undefined, ticks: number): void {
  const glad = phase === 'served' || phase === 'accepted' || phase === 'won';
  const worried = phase === 'failed' || phase === 'inspecting';
  const x = CHEF_X + (phase === 'refused' ? Math.round(Math.sin(ticks / 3)) : 0);
  const y = COUNTER_Y + 2 + (glad ? 2 - hop(ticks, 3) : breath(phase === 'cooking' ? ticks * 4 : ticks));
  let face = ticks % 200 < 8 || phase === 'refused' ? FACES.blink : FACES.calm;
  if (glad) face = FACES.happy;
  if (worried) face = FACES.worried;
  stand(gfx, CHEF, [x, y]);
  stand(gfx, face, [x, y - 13]);
  if (worried) stand(gfx, PROPS.sweat, [x + 14, y - 24 + (Math.floor(ticks / 10) % 4)]);
}

/** All that the chef knows of the order: its next layer. */
export function drawThought(gfx: Gfx, { service, tickets }: Kitchen): void {
  if (service?.ticket === undefined || service.phase === 'served' || service.phase === 'arriving') return;
  const layer = service.phase === 'failed' ? service.script.fault?.layer : undefined;
  const next = tickets[service.ticket].burger[layer ?? service.drops.length];
  if (service.phase === 'refused') bubble(gfx, PROPS.cross, [CHEF_X, 66]);
  else if (next) bubble(gfx, FOOD[next].image, [CHEF_X, 66]);
}

const MOODS: Partial<Record<Phase, RgbaImage>> = {
  served: PROPS.heart,
  accepted: PROPS.heart,
  refused: PROPS.sweat,
  failed: PROPS.query,
  won: PROPS.tick,
};

/** The customer in front, and the next in the queue. */
export function drawCustomers(gfx: Gfx, kitchen: Kitchen, ticks: number): void {
  const { service, tickets, puzzle, trouble = 0 } = kitchen;
  const imageOf = (ticket: number | undefined): RgbaImage =>
    ticket === undefined || tickets[ticket].fromInspector ? INSPECTOR : customerFor(puzzle.id, ticket);
  const front = imageOf(service ? service.ticket : trouble);
  const behind = service ? service.queue[0] : [...tickets.keys()].find((ticket) => ticket !== trouble);
  const phase = service?.phase;
  // The first customer is at the counter already, and the inspector stays there to order.
  const walks =
    phase === 'inspecting' || (phase === 'arriving' && front !== INSPECTOR && service?.phaseStart);
  const way = service && walks ? 1 - progress(service.time - service.phaseStart, PHASE_TICKS.arriving) : 0;
  const gone = departure(kitchen);
  const x = CUSTOMER_X + way * QUEUE_GAP * (front === INSPECTOR ? 2 : 1) + gone;
  const lively = way > 0 || gone > 0 || phase === 'served';
  if (behind !== undefined) {
    stand(gfx, imageOf(behind), [CUSTOMER_X + QUEUE_GAP * (1 + way), COUNTER_Y + 2 + breath(ticks + 15)]);
  }
  stand(gfx, front, [x, COUNTER_Y + 2 + (lively ? 1 - hop(ticks, 3) : breath(ticks + 30))]);
  const pondering = phase === 'inspecting' && way === 0;
  const thought = puzzle.ingredients[Math.floor(ticks / 7) % puzzle.ingredients.length];
  const mood = pondering ? FOOD[thought].image : phase && MOODS[phase];
  if (mood) bubble(gfx, mood, [Math.round(x), COUNTER_Y - front.height + 1]);
}

/** Everyone, at the party after the last level. */
export function drawParty(gfx: Gfx, ticks: number): void {
  [customerFor('', 2), INSPECTOR, customerFor('', 0), customerFor('', 1)].forEach((guest, place) => {
    stand(gfx, guest, [[72, 162, 97, 190][place], COUNTER_Y + 4 - hop(ticks + place * 7, 3)]);
  });
}
