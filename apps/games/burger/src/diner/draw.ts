import type { Context, Gfx } from '@tickwork/engine';
import { PALETTE } from '../art/palette.ts';
import { PROPS } from '../art/props.ts';
import type { Burger } from '../cards/ingredients.ts';
import type { State } from '../state.ts';
import { drawBurger, drawPile, drawTicket } from './counter.ts';
import { departure, drawChef, drawCustomers, drawParty, drawThought } from './people.ts';
import { PLATE_X } from './places.ts';
import { BACK_WALL, COUNTER } from './room.ts';

const HOUSE_SPECIAL: Burger = [
  'bottom',
  'lettuce',
  'beef',
  'cheese',
  'onion',
  'ketchup',
  'chicken',
  'barbecue',
  'fish',
  'mayo',
  'top',
];

export function drawDiner({ screen, kitchen }: State, gfx: Gfx, { world }: Context): void {
  const { ticks } = world;
  const { service, tickets } = kitchen;
  gfx.node(BACK_WALL);
  gfx.sprite(PROPS.sign, [18, 20], { color: PALETTE.y, opacity: ticks % 300 < 6 ? 0.5 : 1 });
  drawChef(gfx, screen === 'ending' ? 'won' : service?.phase, ticks);
  if (screen === 'ending') drawParty(gfx, ticks);
  else drawCustomers(gfx, kitchen, ticks);
  gfx.node(COUNTER);
  if (screen === 'kitchen') {
    const burger = service?.ticket === undefined ? [] : tickets[service.ticket].burger;
    const ages = service?.drops.map((time) => service.time - time) ?? [];
    const away = departure(kitchen);
    drawPile(gfx, kitchen);
    drawThought(gfx, kitchen);
    drawTicket(gfx, kitchen, ticks);
    if (service?.phase === 'served') drawBurger(gfx, burger, ages, PLATE_X + away);
    else gfx.group({ opacity: 1 - away / 100 }, () => drawBurger(gfx, burger, ages, PLATE_X));
  } else {
    const ages = HOUSE_SPECIAL.map((_, layer) => (ticks % 900) - layer * 18);
    drawBurger(gfx, HOUSE_SPECIAL, ages, PLATE_X);
  }
}
