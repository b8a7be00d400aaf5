// Only type-checked. The editor offers the strings that a parameter's type spells out, which `offers` asserts.
import {
  type Actions,
  type audio,
  type Context,
  defineGame,
  type nodes,
  type Sprite,
} from '@tickwork/engine';
import type { bindings } from '@tickwork/engine/controls';
import { goToScene, type SceneHooks, scenes, timers } from '@tickwork/engine/kit';

type Spelt<Type> = Type extends string ? (string extends Type ? never : Type) : never;
declare function offers<Type>(name: Spelt<Type>): void;
type First<Call> = Call extends (first: infer Type, ...rest: never[]) => unknown ? Type : never;
declare function helper(context: Context): void;

defineGame({
  assets: { sounds: { coin: 'coin.wav' }, sprites: { hero: 'hero.png' }, maps: { level: 'level.tmx' } },
  actions: { jump: ['Space'] },
  init: () => ({ score: 0 }),
  update(_, context) {
    offers<First<typeof context.audio.play>>('coin');
    offers<First<typeof context.actions.pressed>>('jump');
    // @ts-expect-error
    offers<First<typeof context.audio.play>>('hero');
    context.audio.play(String(Math.random()));
    helper(context);
  },
  draw(_, gfx) {
    offers<First<typeof gfx.sprite>>('hero');
    offers<First<typeof gfx.sprite>>('level');
  },
  plugins: [
    timers(),
    scenes({
      title: {
        update(state, context) {
          state.score++;
          // @ts-expect-error
          state.lives++;
          offers<First<typeof context.audio.stop>>('coin');
          offers<First<NonNullable<typeof context.world.sceneNames>>>('over');
          goToScene(context.world, 'anything');
          helper(context);
        },
      },
      over: { enter: (_, context: Context) => helper(context) },
    }),
  ],
});

defineGame({
  init: ({ world }: Context) => ({ hero: world.spawn() }),
  plugins: [scenes({ play: { update: ({ hero }, { world }) => world.despawn(hero) } })],
});

defineGame<{ score: number }>({
  assets: { sounds: { coin: 'coin.wav' } },
  init: () => ({ score: 0 }),
  plugins: [scenes<{ score: number }>({ play: { update: (state) => state.score++ } })],
});

// @ts-expect-error
defineGame({ actions: { jump: ['Spacebar'] } });
// @ts-expect-error
defineGame({ assets: { sprites: {}, sound: {} } });

const assets = { sounds: { harp: 'harp.ogg' }, sprites: { bat: 'bat.png' } };
const actions = { dash: ['X'] } satisfies Actions;
const cave: SceneHooks = { update: (_, { world }) => goToScene(world, 'cave') };
const places = { cave };
defineGame({ assets, actions, plugins: [scenes(places)] });

declare module '@tickwork/engine' {
  interface KnownNames {
    test: { assets: typeof assets; actions: typeof actions; scenes: typeof places };
  }
}

offers<First<ReturnType<typeof audio>['play']>>('harp');
offers<First<Context['actions']['down']>>('dash');
offers<First<ReturnType<typeof bindings>['capture']>>('dash');
offers<First<typeof nodes.sprite>>('bat');
offers<NonNullable<First<typeof Sprite>>['image']>('bat');
offers<Parameters<typeof goToScene<never>>[1]>('cave');
