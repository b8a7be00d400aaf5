import { pointerOf, wasm } from './rapier.ts';
import type { Space } from './space.ts';

function manifoldTouches(manifold: number, gap: number): boolean {
  if (wasm.rawcontactmanifold_num_solver_contacts(manifold) === 0) return false;
  for (let point = wasm.rawcontactmanifold_num_contacts(manifold) - 1; point >= 0; point--) {
    if (wasm.rawcontactmanifold_contact_impulse(manifold, point) > 0) return true;
    if (wasm.rawcontactmanifold_contact_dist(manifold, point) <= gap) return true;
  }
  return false;
}

/**
 * Whether two colliders pushed each other in the last step, or were within `gap`. A pile has many that are only
 * near, and asks of each in every step, so this goes by pointers: the bindings' objects cost ten times as much.
 */
export function collidersTouch({ narrowPhase }: Space, first: number, second: number, gap: number): boolean {
  const pair = wasm.rawnarrowphase_contact_pair(pointerOf(narrowPhase), first, second);
  if (!pair) return false;
  let touch = false;
  for (let i = wasm.rawcontactpair_numContactManifolds(pair) - 1; i >= 0 && !touch; i--) {
    const manifold = wasm.rawcontactpair_contactManifold(pair, i);
    touch = manifoldTouches(manifold, gap);
    wasm.__wbg_rawcontactmanifold_free(manifold, 0);
  }
  wasm.__wbg_rawcontactpair_free(pair, 0);
  return touch;
}
