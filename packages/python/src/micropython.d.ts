// The package has no types. Its `loadMicroPython` keeps one interpreter in globals, so this is the factory
// beneath it, whose interpreters don't touch.
declare module '@micropython/micropython-webassembly-pyscript' {
  export interface Device {
    read?(stream: unknown, heap: Int8Array, offset: number, length: number): number;
    write(stream: unknown, heap: Int8Array, offset: number, length: number): number;
  }

  export interface Instance {
    FS: {
      chdir(path: string): void;
      makedev(major: number, minor: number): number;
      mkdev(path: string, device: number): void;
      mkdirTree(path: string): void;
      registerDevice(device: number, operations: Device): void;
      writeFile(path: string, text: string): void;
    };
    _malloc(bytes: number): number;
    _free(address: number): void;
    _mp_js_init(stackWords: number, heapBytes: number): void;
    _mp_js_do_exec(source: number, length: number, result: number): void;
    _proxy_c_init(): void;
    getValue(address: number, type: 'i32'): number;
    stringToUTF8(text: string, address: number, bytes: number): void;
    UTF8ToString(address: number, bytes: number): string;
  }

  export default function instantiate(options: {
    print(line: string): void;
    printErr(line: string): void;
    stdin(): null;
  }): Promise<Instance>;
}
