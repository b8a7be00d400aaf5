import { unknownName } from '@tickwork/ecs-core/text';
import type { AnimationAsset, Assets } from '@tickwork/engine';

export type AssetKind = 'sprite' | 'animation' | 'sound' | 'font';

interface Declared {
  readonly path: string;
  readonly frames: number;
  durationSeconds: number;
}

const FORMS: Record<AssetKind, { form: string; lengths: number[] }> = {
  sprite: { form: '[name, path]', lengths: [2] },
  animation: { form: '[name, path, frames, seconds]', lengths: [4] },
  sound: { form: '[name, path]', lengths: [2] },
  font: { form: '[name, path] or [name, path, size]', lengths: [2, 3] },
};

function requireDuration(name: string, seconds: unknown): number {
  if (typeof seconds === 'number' && seconds > 0) return seconds;
  throw new Error(
    `The animation "${name}" needs a duration above 0 seconds, not ${JSON.stringify(seconds)}.`,
  );
}

/** The assets that a game's `init` declares. */
export class Declarations {
  private readonly kinds = {
    sprite: new Map<string, Declared>(),
    animation: new Map<string, Declared>(),
    sound: new Map<string, Declared>(),
    font: new Map<string, Declared>(),
  };
  private closed = false;

  /** Returns the names. */
  declare(kind: AssetKind, entries: readonly unknown[]): string[] {
    if (this.closed)
      throw new Error(`Declare each ${kind} in init(), since assets load before the game starts.`);
    const { form, lengths } = FORMS[kind];
    return entries.map((entry) => {
      const items: unknown[] = Array.isArray(entry) ? entry : [];
      const [name, path, size = 1] = items;
      if (typeof name !== 'string' || typeof path !== 'string' || !lengths.includes(items.length))
        throw new Error(`Give a list with ${form} for each ${kind}, not ${JSON.stringify(entry)}.`);
      if (kind === 'font' && !(typeof size === 'number' && size > 0))
        throw new Error(`The font "${name}" needs a size above 0, not ${JSON.stringify(size)}.`);
      const [frames, seconds] = kind === 'animation' ? items.slice(2) : [1, 1];
      if (!(typeof frames === 'number' && Number.isInteger(frames) && frames > 0))
        throw new Error(
          `The animation "${name}" needs a whole number of frames, not ${JSON.stringify(frames)}.`,
        );
      this.kinds[kind].set(name, { path, frames, durationSeconds: requireDuration(name, seconds) });
      return name;
    });
  }

  find(kind: AssetKind, name: string): Declared {
    const found = this.kinds[kind].get(name);
    if (found) return found;
    if (kind === 'sprite' && this.kinds.animation.has(name))
      throw new Error(`"${name}" is an animation. Draw it with qs.anim.`);
    if (kind === 'animation' && this.kinds.sprite.has(name))
      throw new Error(`"${name}" is a sprite. Draw it with qs.sprite.`);
    throw new Error(unknownName(kind, name, this.kinds[kind].keys()));
  }

  setDuration(name: string, seconds: unknown): void {
    this.find('animation', name).durationSeconds = requireDuration(name, seconds);
  }

  /** The engine has one set of names for sprites and animations, and Python two. */
  imageOf(animation: string): string {
    return this.kinds.sprite.has(animation) ? `${animation} (animation)` : animation;
  }

  /** What the engine is to load. Nothing can be declared after this. */
  close(): Assets {
    this.closed = true;
    const paths = (kind: AssetKind): Record<string, string> =>
      Object.fromEntries([...this.kinds[kind]].map(([name, { path }]) => [name, path]));
    const animations = [...this.kinds.animation].map(
      ([name, { path, ...timing }]): [string, AnimationAsset] => [
        this.imageOf(name),
        { image: path, ...timing },
      ],
    );
    return {
      sprites: paths('sprite'),
      animations: Object.fromEntries(animations),
      sounds: paths('sound'),
      fonts: paths('font'),
    };
  }
}
