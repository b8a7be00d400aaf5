import { component, i8, i32, resource, tag, u32 } from '@tickwork/engine';

/** `jumpWish` counts down the ticks for which a press of jump still holds. */
export const Hero = component('Hero', { airTicks: u32, jumpWish: i32 });
export const Slime = component('Slime', { direction: i8(-1) });
export const Coin = tag('Coin');
export const Spikes = tag('Spikes');
export const Flag = tag('Flag');

export const Score = resource('Score', () => ({ coins: 0, total: 0 }));

// The layers of colliders, a bit each.
export const GROUND = 1;
export const HAZARD = 2;
export const OTHER = 4;
