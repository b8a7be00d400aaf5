// Slingshot: three levels of towers that topple and break. Drag back and let go, with the mouse or a finger.
export { default } from './slingshot/game.ts';
