// Action RPG: a village, a crypt and a stolen Ember. WASD or a click walks, Space attacks, E talks.
export { default } from './rpg/game.ts';
