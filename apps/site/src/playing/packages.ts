import { MATH_RUNTIME } from './protocol.ts';

/** What an example can import: every entry point that runs in a browser. Each loads when it is first asked for. */
export const packages: Record<string, (() => Promise<object>) | undefined> = {
  [MATH_RUNTIME]: () => import('#math-runtime'),
  '@tickwork/assets/format': () => import('@tickwork/assets/format'),
  '@tickwork/ecs-core': () => import('@tickwork/ecs-core'),
  '@tickwork/ecs-core/inspect': () => import('@tickwork/ecs-core/inspect'),
  '@tickwork/ecs-core/math': () => import('@tickwork/ecs-core/math'),
  '@tickwork/ecs-core/text': () => import('@tickwork/ecs-core/text'),
  '@tickwork/engine': () => import('@tickwork/engine'),
  '@tickwork/engine/controls': () => import('@tickwork/engine/controls'),
  '@tickwork/engine/dev': () => import('@tickwork/engine/dev'),
  '@tickwork/engine/documents': () => import('@tickwork/engine/documents'),
  '@tickwork/engine/effects': () => import('@tickwork/engine/effects'),
  '@tickwork/engine/kit': () => import('@tickwork/engine/kit'),
  '@tickwork/engine/text': () => import('@tickwork/engine/text'),
  '@tickwork/engine/ui': () => import('@tickwork/engine/ui'),
  '@tickwork/grammar': () => import('@tickwork/grammar'),
  '@tickwork/physics': () => import('@tickwork/physics'),
  '@tickwork/python': () => import('@tickwork/python'),
  '@tickwork/render': () => import('@tickwork/render'),
  '@tickwork/render/effects': () => import('@tickwork/render/effects'),
  '@tickwork/render/text': () => import('@tickwork/render/text'),
  '@tickwork/sim': () => import('@tickwork/sim'),
  '@tickwork/sprite-gen': () => import('@tickwork/sprite-gen'),
  '@tickwork/sprite-gen/files': () => import('@tickwork/sprite-gen/files'),
};

/** The entry points that read files or run tests. */
export const NODE_ONLY = /^@tickwork\/(assets(\/inspect)?|cli\/.*|.*\/(testing|vitest|convert))$/;
