import type { Gfx } from '@tickwork/engine';
import { FOOD } from '../art/food.ts';
import { INK, LETTER_COLORS, PALETTE } from '../art/palette.ts';
import { LETTER_SHEET, PROPS } from '../art/props.ts';
import { type Burger, LETTERS } from '../cards/ingredients.ts';
import type { Kitchen } from '../state.ts';
import { COUNTER_Y, DROP_TICKS, plateTop, TICKET_X } from './places.ts';
import { overshoot, plaque, progress, stand } from './shapes.ts';

const DROP_HEIGHT = 36;

/** A plate, and the layers dropped so far. `ages` says how long ago each was. */
export function drawBurger(gfx: Gfx, burger: Burger, ages: readonly number[], x: number): void {
  stand(gfx, PROPS.plate, [x, COUNTER_Y + 7]);
  // The whole stack gives under the latest landing, and springs back.
  const landed = Math.min(...ages.filter((age) => age >= DROP_TICKS)) - DROP_TICKS;
  const give = landed < 24 ? Math.cos(landed / 2.4) * (1 - landed / 24) ** 2 : 0;
  ages.forEach((age, layer) => {
    if (age < 0) return;
    const { image, droop } = FOOD[burger[layer]];
    const fall = progress(age, DROP_TICKS);
    const sink = fall < 1 ? -DROP_HEIGHT * (1 - fall * fall) : give * Math.min(layer, 4);
    const squash = fall === 1 && age < DROP_TICKS + 4 ? 2 : 0;
    const [width, height] = [image.width + 2 * squash, image.height - squash];
    const y = Math.round(plateTop(burger, layer) + 1 + droop + sink);
    gfx.sprite(image, [x - width / 2, y - height, width, height], { opacity: progress(age, 3) });
  });
}

/** The ticket in hand. The layers that the chef can't see yet are faint. */
export function drawTicket(gfx: Gfx, { service, tickets, trouble = 0 }: Kitchen, ticks: number): void {
  const ticket = service ? service.ticket : trouble;
  if (ticket === undefined) return;
  const { burger, onMenu } = tickets[ticket];
  const pitch = Math.min(10, 78 / Math.max(burger.length, 1));
  const height = Math.max(Math.round(burger.length * pitch) + 14, 44);
  const slide =
    service?.phase === 'arriving' ? overshoot(progress(service.time - service.phaseStart, 22)) : 1;
  const top = Math.round(8 - (1 - slide) * (height + 8));
  const rowOf = (layer: number): number => Math.round(top + height - 8 - layer * pitch);
  const failed = service?.phase === 'failed';
  const next = failed ? (service.script.fault?.layer ?? 0) : (service?.drops.length ?? -1);
  const reading = failed || service?.phase === 'cooking' || service?.phase === 'refused';

  gfx.rect([TICKET_X - 17, top + 2, 38, height], { color: INK, opacity: 0.2 });
  plaque(gfx, [TICKET_X - 19, top, 38, height], onMenu ? PALETTE.w : '#ffe0dc');
  plaque(gfx, [TICKET_X - 6, top - 3, 12, 7], onMenu ? PALETTE.g : PALETTE.r);
  if (reading) {
    const alarm = service.phase !== 'cooking' && ticks % 40 < 28;
    gfx.rect([TICKET_X - 18, rowOf(next) - 5, 36, 10], { color: alarm ? PALETTE.e : '#ffeea0' });
  }
  burger.forEach((item, layer) => {
    const { image } = FOOD[item];
    stand(gfx, image, [TICKET_X, rowOf(layer) + image.height / 2], reading && layer > next ? 0.25 : 1);
  });
  if (reading) stand(gfx, PROPS.arrow, [TICKET_X - 20 + (Math.floor(ticks / 15) % 2), rowOf(next) + 4]);
}

/** The cards that the chef has started and not finished, the latest on top. */
export function drawPile(gfx: Gfx, { service, board }: Kitchen): void {
  const pile = service?.pile ?? [];
  const pitch = Math.min(9, 60 / pile.length);
  gfx.rect([12, COUNTER_Y - 16, 1, 19], { color: INK });
  plaque(gfx, [4, COUNTER_Y + 2, 17, 4], PALETTE.s);
  pile.forEach(({ card }, depth) => {
    const { head } = board.cards[card];
    const [x, y] = [4 + (depth % 2), Math.round(COUNTER_Y - 7 - depth * pitch)];
    plaque(gfx, [x, y, 16, 10], LETTER_COLORS[head]);
    gfx.sprite(LETTER_SHEET, [x + 6, y + 2], { frame: LETTERS.indexOf(head), color: INK });
  });
}
