/// <reference path="./modules.d.ts" />
import address from '@dimforge/rapier2d-deterministic/rapier_wasm2d_bg.wasm?url';

/** A server that compresses the file doesn't tell its length. */
const ROUGH_BYTES = 1_600_000;

export async function readWasm(onProgress?: (fraction: number) => void): Promise<ArrayBuffer> {
  const response = await fetch(address);
  if (!response.ok || !response.body)
    throw new Error(`the server answered ${response.status} for ${address}`);
  let bytes = 0;
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, next) {
      bytes += chunk.length;
      onProgress?.(Math.min(1, bytes / ROUGH_BYTES));
      next.enqueue(chunk);
    },
  });
  return new Response(response.body.pipeThrough(counter)).arrayBuffer();
}
