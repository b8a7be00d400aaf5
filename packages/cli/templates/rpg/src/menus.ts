import type { Context, World } from '@tickwork/engine';
import { Fade, Vignette } from '@tickwork/engine/effects';
import { goToScene, popScene, pushScene, type SceneHooks } from '@tickwork/engine/kit';
import { button, column, label, menu, type Widgets } from '@tickwork/engine/ui';
import { GOLD, INK } from './assets.ts';
import { findUsable, spawnVillage } from './places.ts';
import { kindle } from './scenery.ts';
import { FULL_HEALTH, newAdventure, SavedAdventure, type State, saveAdventure } from './state.ts';
import { travel } from './travel.ts';

function heading(text: string, size: number): Widgets {
  return label(text, { size, color: GOLD, align: 'center', outline: { color: INK } });
}

function startAnew(state: State, world: World): void {
  state.adventure = newAdventure();
  travel(state, world, 'village');
}

function resume(state: State, world: World): void {
  state.adventure = structuredClone(world.resource(SavedAdventure));
  travel(state, world, state.adventure.place);
}

function quit(world: World): void {
  goToScene(world, 'title', { transition: Fade() });
}

function titleMenu(state: State, { world }: Context): Widgets {
  const hasSave = world.resource(SavedAdventure).done.length > 0;
  return menu({ bare: true, height: 'fill', justify: 'between', padding: 10 }, [
    heading('Ember Vale', 36),
    column({ width: 100 }, [
      hasSave && button('Continue', () => resume(state, world)),
      button('New game', () => (hasSave ? pushScene(world, 'startOver') : startAnew(state, world))),
      button('Options', () => pushScene(world, 'options')),
    ]),
  ]);
}

export const title: SceneHooks<State> = {
  widgets: titleMenu,
  enter(_, { world, audio, camera }) {
    spawnVillage(world);
    kindle(world, findUsable(world, 'hearth'));
    world.spawn(Vignette({ strength: 0.6 }));
    camera.x = 256;
    camera.y = 190;
    audio.playMusic('villageMusic');
  },
};

export const startOver: SceneHooks<State> = {
  widgets(state, { world }) {
    const close = () => popScene(world);
    return menu({ title: 'Start over?', dim: true, onBack: close }, [
      label('Your saved game will be lost.'),
      button('Keep it', close),
      button('Start over', () => startAnew(state, world)),
    ]);
  },
};

export const paused: SceneHooks<State> = {
  widgets(state, { world }) {
    const close = () => popScene(world);
    function saveAndQuit(): void {
      saveAdventure(state, world);
      quit(world);
    }
    return menu({ title: 'Paused', dim: true, onBack: close }, [
      button('Resume', close),
      button('Options', () => pushScene(world, 'options')),
      button('Save and quit', saveAndQuit),
    ]);
  },
  update(_, { world, actions }) {
    if (actions.pressed('pause')) popScene(world);
  },
};

export const lost: SceneHooks<State> = {
  enter(_, { audio }) {
    audio.stopMusic();
    audio.play('lament');
  },
  widgets(state, { world }) {
    function tryAgain(): void {
      resume(state, world);
      state.adventure.health = FULL_HEALTH;
    }
    return menu({ bare: true, gap: 12 }, [
      heading('The dark takes you', 18),
      column({ width: 100 }, [button('Try again', tryAgain), button('Give up', () => quit(world))]),
    ]);
  },
};

export const won: SceneHooks<State> = {
  enter: (_, { audio }) => audio.play('fanfare'),
  widgets: (_, { world }) =>
    menu({ anchor: 'bottom' }, [
      heading('The vale is warm again', 18),
      button('The end', () => quit(world), { width: 100 }),
    ]),
};
