declare module '@dimforge/rapier2d-deterministic/rapier_wasm2d_bg.js' {
  export function __wbg_set_wasm(exports: WebAssembly.Exports): void;
  export function __wbg_set_index_aac0f95bd3ef91b6(array: number, index: number, value: number): void;
}

declare module '*.wasm?url' {
  const address: string;
  export default address;
}
