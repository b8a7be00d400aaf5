// The tick reads its records at named offsets. An engine looks an imported constant up at each use, which costs a
// sixth of a factory's time, so the build is a bundle in which they are written out as numbers.
import { build } from 'esbuild';

await build({
  entryPoints: ['src/index.ts', 'src/vitest.ts'],
  outdir: 'dist',
  bundle: true,
  splitting: true,
  chunkNames: 'shared',
  packages: 'external',
  format: 'esm',
  target: 'es2022',
  minifySyntax: true,
  sourcemap: true,
  sourcesContent: false,
});
