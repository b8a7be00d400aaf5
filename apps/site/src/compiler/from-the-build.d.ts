// vite.config.js points these at packages/cli/src/math.
declare module '#rewrite-math' {
  export function rewriteMath(code: string, runtime: string): { toString(): string } | undefined;
}

declare module '#math-runtime' {}
