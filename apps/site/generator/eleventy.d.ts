// The part of Eleventy that the site uses. It ships no types.
declare module '@11ty/eleventy' {
  export interface Configuration {
    addGlobalData(name: string, value: unknown): void;
    addTemplate(path: string, content: string, data: object): void;
    setIncludesDirectory(folder: string): void;
    setLibrary(extension: string, library: object): void;
    setUseGitIgnore(uses: boolean): void;
    setUseTemplateCache(uses: boolean): void;
  }

  export default class Eleventy {
    constructor(
      input: string,
      output: string,
      options: { configPath: false; quietMode: boolean; config(configuration: Configuration): void },
    );
    toJSON(): Promise<{ url: string; content: string }[]>;
  }
}
