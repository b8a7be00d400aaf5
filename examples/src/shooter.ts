// Shooter: generated ships, and bullets by the thousand. Arrows, a stick or a finger steer; the guns fire themselves.
export { default } from './shooter/game.ts';
