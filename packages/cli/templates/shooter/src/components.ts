import { component, f32, resource, tag, u8, u32 } from '@tickwork/engine';

export const Player = tag('Player');
export const Enemy = component('Enemy', { health: f32, guns: u8, age: u32 });
/** An enemy's. */
export const Bullet = tag('Bullet');
/** The player's. */
export const Shot = tag('Shot');

export const Battle = resource('Battle', () => ({ wave: 0, score: 0, shields: 5, safeTicks: 0 }));

// The layers of colliders, a bit each.
export const FRIEND = 1;
export const FOE = 2;
