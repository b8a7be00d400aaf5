import { fileURLToPath } from 'node:url';
import { defineConfig, mergeConfig } from 'vitest/config';

// Workspace packages resolve to their source, so that a package's tests run without a build.
const conditions = ['@tickwork/source', 'module', 'node', 'development|production'];

const shared = defineConfig({
  resolve: { conditions },
  ssr: { resolve: { conditions } },
  test: {
    include: ['test/**/*.test.{ts,tsx}'],
    // A project's files share one process, which spares importing the engine for each.
    isolate: false,
    restoreMocks: true,
    // Timeouts only catch hangs: speed is checked in bench/.
    testTimeout: 120_000,
    hookTimeout: 300_000,
    expect: { requireAssertions: true, poll: { timeout: 30_000 } },
  },
});

export default shared;

/** For tests that use their package's build: the `tickwork` command, or a game's `build/` folder. */
export const built = mergeConfig(shared, {
  test: { globalSetup: [fileURLToPath(new URL('./tools/harness/build-first.js', import.meta.url))] },
});
