// Puts libwebp's WebAssembly in a module, so that a WebP is read at once and alike under any bundler and in Node.
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const wasm = readFileSync(createRequire(import.meta.url).resolve('@cwasm/webp/webp.wasm'));
const notice = '/*! libwebp, copyright Google Inc. (BSD-3-Clause), as built by @cwasm/webp (MIT) */';
mkdirSync('codecs', { recursive: true });
writeFileSync('codecs/libwebp.js', `${notice}\nexport default '${wasm.toString('base64')}';\n`);
writeFileSync('codecs/libwebp.d.ts', 'declare const base64: string;\nexport default base64;\n');
copyFileSync('libwebp-license.txt', 'codecs/LICENSE');
