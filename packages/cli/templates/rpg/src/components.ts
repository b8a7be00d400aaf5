import { bool, component, f32, i32, obj, str, tag, u32 } from '@tickwork/engine';
import type { Item } from './items.ts';
import type { Place } from './state.ts';

/** `facing` is in degrees, clockwise from the right. The rest are the ticks at which things are next allowed. */
export const Hero = component('Hero', { facing: f32(-90), nextSwingTick: u32, nextHurtTick: u32 });

/** It chases the hero from the moment that it sees them. */
export const Monster = component('Monster', { speed: f32, isAwake: bool });
export const Warden = tag('Warden');
export const Orb = tag('Orb');

/** Its touch costs the hero a heart. */
export const Harmful = tag('Harmful');

/** The sword can break it, and it then drops its loot. */
export const Breakable = component('Breakable', { health: i32, loot: obj<Item[]>(() => []) });

/** It has been knocked back, and can't steer. */
export const Reeling = component('Reeling', { ticksLeft: i32 });

export const Pickup = component('Pickup', { item: obj<Item>(() => 'coin') });
export const Chest = component('Chest', { name: str, item: obj<Item>(() => 'coin'), count: u32 });
export const Door = component('Door', { to: obj<Place>(() => 'village') });

/** Using it starts the story of this name. */
export const Usable = component('Usable', { verb: str, story: str });

/** It stands on the ground, `footY` below its position, and hides what stands further up. */
export const Upright = component('Upright', { footY: f32 });

/** Its light flickers around this intensity. */
export const Flame = component('Flame', { intensity: f32(1) });
