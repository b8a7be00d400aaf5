// Puts the default font, with its licence, where `new URL(…, import.meta.url)` finds it under any bundler.
import { copyFileSync, mkdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

const font = createRequire(import.meta.url).resolve('@fontsource/nunito/files/nunito-latin-600-normal.woff2');
mkdirSync('font', { recursive: true });
copyFileSync(font, 'font/nunito.woff2');
copyFileSync(join(font, '../../LICENSE'), 'font/LICENSE');
