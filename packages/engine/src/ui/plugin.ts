import { type Plugin, system, type World } from '@tickwork/ecs-core';
import { addInputFilter } from '../game/extend-game.ts';
import type { TypedPlugin } from '../game/game.ts';
import { drawAfterGame, pageFollowers } from '../game/game-of.ts';
import type { Names, NoNames } from '../game/names.ts';
import { Time } from '../game/time.ts';
import { drawScreen } from './draw.ts';
import { filterInput } from './input/filter.ts';
import { Turn } from './input/turn.ts';
import { followOnPage } from './page/follow.ts';
import { boxAt, type Screen, screenOf, typingKey } from './screen.ts';
import { requireActions, settingsFrom, settingsOf, type UiOptions } from './settings.ts';

/** Brings what widgets remember up to date with what the tick has made of them. */
function settle(world: World): void {
  const turn = new Turn(world);
  turn.focus(turn.focused);
  const { screen, state, hands } = turn;
  const seconds = world.resource(Time).tickMs / 1000;
  const present = new Set<string>();
  for (const box of screen.boxes) {
    const { typewriter, menu, gutter } = box.body;
    if (menu || gutter !== undefined) present.add(box.id);
    if (!typewriter) continue;
    const key = typingKey(box);
    const more = box.inert ? 0 : typewriter.perSecond * seconds;
    state.typed.set(key, Math.min((state.typed.get(key) ?? 0) + more, typewriter.letters));
    present.add(key);
  }
  for (const memory of [state.focus, state.scroll, state.typed])
    for (const id of memory.keys()) if (!present.has(id)) memory.delete(id);
  hands.overWidget = hands.mouse !== undefined && boxAt(screen, hands.mouse) !== undefined;
}

/** The plugin that shows widgets: its own `widgets`, and those of the open scenes. */
export function ui<State = unknown, Declared extends Names = NoNames>(
  options?: UiOptions<State, NoInfer<Declared>>,
): TypedPlugin<State, Declared>;
export function ui(options: UiOptions = {}): Plugin {
  const settings = settingsFrom(options);
  return {
    name: 'ui',
    systems: [system('tickwork ui', settle, { stage: 'last' })],
    setup(world) {
      let drawn: Screen | undefined;
      requireActions(world, settings);
      settingsOf.set(world, settings);
      addInputFilter(world, 'widgets', (events) => filterInput(world, events));
      drawAfterGame(world, (gfx) => {
        drawn = screenOf(world);
        drawScreen(world, drawn, gfx);
      });
      pageFollowers.set(world, [
        ...(pageFollowers.get(world) ?? []),
        (page, send) => drawn && followOnPage(world, drawn, page, send),
      ]);
    },
  };
}
