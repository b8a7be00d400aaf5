/// <reference path="./modules.d.ts" />

import type * as Raw from '@dimforge/rapier2d-deterministic/rapier_wasm2d.js';
import * as bindings from '@dimforge/rapier2d-deterministic/rapier_wasm2d_bg.js';
import { readWasm } from '#read-wasm';

export type { Raw };

/**
 * Rapier's bare bindings. The classes above them need a bundler that imports WebAssembly, keep an object for each
 * body, and leak at each restore.
 */
export const raw = bindings as unknown as typeof Raw;

/** Where the bindings write the vectors that they return. */
export const answer = new Float32Array(16);

/** The functions beneath the bindings, once they have loaded. */
export let wasm: Record<string, (...values: number[]) => number>;

export const pointerOf = (object: object): number => (object as { __wbg_ptr: number }).__wbg_ptr;

/** Stands for `answer` in a call of `wasm`. The bindings number the arrays that they pass from 1. */
export const INTO_ANSWER = 0;

/** Rapier calls this for each coordinate that it returns. */
function setIndex(array: number, index: number, value: number): void {
  if (array === INTO_ANSWER) answer[index] = value;
  else bindings.__wbg_set_index_aac0f95bd3ef91b6(array, index, value);
}

let loading: Promise<void> | undefined;
let memory: WebAssembly.Memory | undefined;

async function instantiate(onProgress?: (fraction: number) => void): Promise<void> {
  try {
    const imports = { './rapier_wasm2d_bg.js': { ...bindings, __wbg_set_index_aac0f95bd3ef91b6: setIndex } };
    const { instance } = await WebAssembly.instantiate(await readWasm(onProgress), imports);
    bindings.__wbg_set_wasm(instance.exports);
    wasm = instance.exports as typeof wasm;
    memory = instance.exports.memory as WebAssembly.Memory;
  } catch (cause) {
    loading = undefined;
    throw new Error(`Can't load the WebAssembly of rigidBodies(): ${(cause as Error).message}.`, { cause });
  }
}

export function loadRapier(onProgress?: (fraction: number) => void): Promise<void> {
  loading ??= instantiate(onProgress);
  return loading;
}

export function requireRapier(): void {
  if (!memory)
    throw new Error('rigidBodies() has not loaded. For a world without a game, await its load() first.');
}

export const wasmBytes = (): number => memory?.buffer.byteLength ?? 0;

interface Freeable {
  free(): void;
}

const temporaries: Freeable[] = [];

/** Marks an object in WebAssembly memory for the next `freeTemporaries`. */
export function temporary<Value extends Freeable | undefined>(value: Value): Value {
  if (value) temporaries.push(value);
  return value;
}

export function freeTemporaries(): void {
  for (let value = temporaries.pop(); value; value = temporaries.pop()) {
    try {
      value.free();
    } catch {
      // A call that threw has kept it borrowed, and that error has been told.
    }
  }
}

export const RADIANS = Math.PI / 180;

export const vector = (x: number, y: number): Raw.RawVector => temporary(new raw.RawVector(x, y));
export const turn = (degrees: number): Raw.RawRotation =>
  temporary(raw.RawRotation.fromAngle(degrees * RADIANS));
