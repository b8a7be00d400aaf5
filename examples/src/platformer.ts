// Platformer: a Tiled level with coins, slimes and a flag. Arrows run, Space jumps, P pauses.
export { default } from './platformer/game.ts';
