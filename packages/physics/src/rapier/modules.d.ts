declare module '@dimforge/rapier2d-deterministic/rapier_wasm2d_bg.js' {
  export function __wbg_set_wasm(exports: WebAssembly.Exports): void;
}

declare module '*.wasm?url' {
  const address: string;
  export default address;
}
