/// <reference types="node" />
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';

const FILE = '@dimforge/rapier2d-deterministic/rapier_wasm2d_bg.wasm';

export async function readWasm(_onProgress?: (fraction: number) => void): Promise<ArrayBuffer> {
  return new Uint8Array(await readFile(createRequire(import.meta.url).resolve(FILE))).buffer;
}
