/** Source code, by its path within the example. */
export type Files = Record<string, string>;

export interface Example {
  /** As in `examples/#name`. */
  name: string;
  title: string;
  summary: string;
  /** The file whose default export is the game, or `run.py`. */
  entry: string;
  files: Files;
}

/** What went wrong, and where in the example if that is known. */
export interface Fault {
  message: string;
  file?: string;
  line?: number;
}

/** The way from this page to the site's root. */
export const siteRoot = (): string => document.documentElement.dataset.root ?? './';

export async function fetchJson<Value>(address: string): Promise<Value> {
  const response = await fetch(siteRoot() + address);
  if (!response.ok) throw new Error(`The server answered ${response.status} for ${address}.`);
  return response.json();
}
