import { fileURLToPath } from 'node:url';
import { headless } from '@tickwork/engine/testing';
import { pythonGame } from '../src/index.ts';

export const STATIC = fileURLToPath(new URL('fixtures/static', import.meta.url));

/** Starts a run.py that has `qs` and `common` imported on its first line. */
export const play = (source, { files = {}, seed = 0, staticFolder = STATIC } = {}) =>
  headless(pythonGame({ 'run.py': `import qs; from common import *${source}`, ...files }), {
    seed,
    staticFolder,
  });

export const ASSETS = `
def init():
    qs.init_sprites([["flag", "strip.png"]])
    qs.init_anims([("blink", "strip.png", 2, 1)])
    qs.init_sounds([["beep", "beep.wav"]])
`;
