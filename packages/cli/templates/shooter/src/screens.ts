import { Text, Transform, type World } from '@tickwork/engine';
import { Fade } from '@tickwork/engine/effects';
import { burst, Emitter, goToScene, type SceneHooks } from '@tickwork/engine/kit';
import { fire, stars } from './art.ts';
import { Battle, Enemy, Player } from './components.ts';
import { damageEnemies, damagePlayer } from './damage.ts';
import { launchNextWave, runEnemies, WAVES } from './enemies.ts';
import { fireShots, spawnPlayer, steer } from './player.ts';

function spawnStars(world: World): void {
  world.spawn(Transform({ x: 400, y: 250 }), Emitter({ effect: stars, perSecond: 90 }));
}

function decideWhatIsNext(world: World): void {
  const { shields, wave } = world.resource(Battle);
  const isWaveOver = world.query(Enemy).length === 0;
  if (shields === 0) {
    goToScene(world, 'lost', { transition: Fade({ color: '#0b0d22' }), ticks: 80 });
  } else if (isWaveOver && wave < WAVES.length) {
    launchNextWave(world);
  } else if (isWaveOver) {
    goToScene(world, 'won', { transition: Fade({ color: 'white' }), ticks: 100 });
  }
}

export const play: SceneHooks = {
  enter(_, { world }) {
    world.setResource(Battle, Battle.initial());
    spawnStars(world);
    spawnPlayer(world);
  },
  update(_, context) {
    const { world } = context;
    const [player] = world.query(Player);
    steer(context, player);
    fireShots(world, player);
    runEnemies(world);
    damageEnemies(context);
    damagePlayer(context, player);
    decideWhatIsNext(world);
  },
};

export function ending(text: string, sound: string): SceneHooks {
  return {
    enter(_, { world, audio }) {
      audio.play(sound);
      burst(world, fire, [400, 270], 900);
      spawnStars(world);
      world.spawn(Transform({ x: 400, y: 270, z: 5 }), Text({ text, size: 64 }));
      world.spawn(Transform({ x: 400, y: 335, z: 5 }), Text({ text: 'Space, A or a tap flies again' }));
    },
    update(_, { world, actions }) {
      if (actions.pressed('again')) goToScene(world, 'play');
    },
  };
}
