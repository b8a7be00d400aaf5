import { type Context, type Entity, Transform, type World } from '@tickwork/engine';
import { Ambient, CastsShadow, Light, Vignette } from '@tickwork/engine/effects';
import {
  collisions,
  Emitter,
  mapGrid,
  pushScene,
  type SceneHooks,
  SolidTiles,
  spawnMap,
  startSequence,
  type TiledMap,
} from '@tickwork/engine/kit';
import { halt, recover, sufferHarm } from './combat.ts';
import { Door, Hero, Monster, Usable, Warden } from './components.ts';
import { isPlaying } from './controls.ts';
import { controlHero, poseHero, spawnHero } from './hero.ts';
import { hud } from './hud.ts';
import { reopenLocks } from './locks.ts';
import { collectLoot } from './loot.ts';
import { makers } from './makers.ts';
import { moveMonsters } from './monsters.ts';
import { fireflies } from './sparks.ts';
import { type State, saveAdventure } from './state.ts';
import { stories } from './story.ts';
import { travel } from './travel.ts';
import { usableNearHero, use } from './using.ts';

export function spawnVillage(world: World): TiledMap {
  const map = spawnMap(world, 'village', makers);
  const [, , width, height] = map.bounds;
  world.spawn(Ambient({ color: '#a8a0d8', maxZ: 15 }));
  world.spawn(Transform({ x: width / 2, y: height / 2 }), Emitter({ effect: fireflies, perSecond: 14 }));
  return map;
}

export function findUsable(world: World, story: string): Entity {
  const found = world.query(Usable).find((entity) => world.get(entity, Usable).story === story);
  if (!found) throw new Error(`Nothing in this map starts the story "${story}".`);
  return found;
}

function arrive(state: State, world: World, map: TiledMap): Entity {
  const objects = map.layers.flatMap((layer) => layer.objects);
  const entrance = objects.find((object) => object.name === state.entrance);
  if (!entrance) throw new Error(`This map needs a point named "${state.entrance}".`);
  state.grid = mapGrid(map);
  reopenLocks(state, world);
  return spawnHero(world, [entrance.x, entrance.y], map.bounds);
}

function enterVillage(state: State, { world, audio }: Context): void {
  const hero = arrive(state, world, spawnVillage(world));
  audio.playMusic('villageMusic');
  if (state.adventure.done.includes('opening')) saveAdventure(state, world);
  else startSequence(world, stories.opening, findUsable(world, 'Maren'), hero);
}

function enterDungeon(state: State, { world, audio }: Context): void {
  const hero = arrive(state, world, spawnMap(world, 'dungeon', makers));
  world.add(hero, Light({ radius: 110, color: '#f0e4d8', intensity: 0.5 }));
  world.spawn(Ambient({ color: '#48486c', maxZ: 15 }));
  world.spawn(Vignette({ strength: 0.35 }));
  for (const walls of world.query(SolidTiles)) world.add(walls, CastsShadow);
  if (state.adventure.bag.ember > 0) world.despawn(world.query(Warden)[0]);
  audio.playMusic('dungeonMusic');
  saveAdventure(state, world);
}

function update(state: State, context: Context): void {
  const { world, actions } = context;
  const [hero] = world.query(Hero);
  recover(world);
  poseHero(world, hero);
  if (!isPlaying(world)) {
    halt(world, hero);
    for (const monster of world.query(Monster)) halt(world, monster);
    return;
  }

  controlHero(state, context, hero);
  moveMonsters(state, context, hero);
  collectLoot(state, context, hero);
  sufferHarm(state, context, hero);
  if (state.adventure.health === 0) return;

  for (const [, door] of collisions(world, Hero, Door)) {
    halt(world, hero);
    travel(state, world, world.get(door, Door).to, `from ${state.adventure.place}`);
    return;
  }
  const usable = usableNearHero(world);
  if (usable && actions.pressed('use')) use(world, usable);
  else if (actions.pressed('bag')) pushScene(world, 'bag');
  else if (actions.pressed('pause')) pushScene(world, 'paused');
}

export const village: SceneHooks<State> = { enter: enterVillage, update, widgets: hud };
export const dungeon: SceneHooks<State> = { enter: enterDungeon, update, widgets: hud };
