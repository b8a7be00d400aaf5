import { type Assets, imageAssets } from './assets.ts';

/** Throws for images that are declared amiss. The tools call it, so a build doesn't ship it. */
export function checkDeclarations(assets: Assets): void {
  for (const [name, animation] of Object.entries(assets.animations ?? {})) {
    if (typeof animation !== 'string' && !(animation.frames >= 1 && animation.durationSeconds > 0))
      throw new Error(`The animation "${name}" needs frames and durationSeconds above 0.`);
  }
  const names = new Set<string>();
  for (const { name } of imageAssets(assets)) {
    if (names.has(name)) throw new Error(`Two sprites, animations or maps are named "${name}". Rename one.`);
    names.add(name);
  }
}
