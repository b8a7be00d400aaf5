import type { RgbaImage } from '@tickwork/ecs-core';
import base64 from '../../../codecs/libwebp.js';

interface Libwebp {
  readonly memory: { readonly buffer: ArrayBuffer };
  malloc(bytes: number): number;
  free(pointer: number): void;
  WebPDecodeRGBA(data: number, length: number, width: number, height: number): number;
}

// Browsers, workers and Node all have these, but the ECMAScript library types don't.
declare const atob: (text: string) => string;
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: Libwebp };
};

let compiled: object | undefined;

/** A function that decodes one picture. Its memory, which can only grow, goes when it does. */
export function webpDecoder(): (bytes: Uint8Array) => RgbaImage {
  compiled ??= new WebAssembly.Module(Uint8Array.from(atob(base64), (char) => char.charCodeAt(0)));
  const unused = (): number => 0;
  const system = { fd_close: unused, fd_seek: unused, fd_write: unused };
  const library = new WebAssembly.Instance(compiled, { wasi_snapshot_preview1: system }).exports;
  return (bytes) => {
    const size = library.malloc(8);
    const input = library.malloc(bytes.length);
    new Uint8Array(library.memory.buffer).set(bytes, input);
    const output = library.WebPDecodeRGBA(input, bytes.length, size, size + 4);
    if (output === 0) throw new Error('The WebP is damaged.');
    const [width, height] = new Uint32Array(library.memory.buffer, size, 2);
    const data = new Uint8ClampedArray(library.memory.buffer, output, width * height * 4).slice();
    for (const pointer of [size, input, output]) library.free(pointer);
    return { width, height, data };
  };
}
