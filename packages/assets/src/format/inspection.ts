import type { Rect } from '@tickwork/render';

/** What a game declares a file as. An `image` is one that the browser must read by itself, such as a font's page. */
export type AssetUse = 'sprite' | 'map' | 'image' | 'sound' | 'font' | 'data';

/** What a game would find in a file. */
export interface Inspection {
  /** Why the file can't be used, as the end of a sentence. */
  readonly problem?: string;
  /** Of an image that the game cuts into frames, where it can be told. */
  readonly size?: readonly [width: number, height: number];
  /** Whether it can be drawn at any size. */
  readonly scalable?: boolean;
  /** Of a map or a piece of art. */
  readonly frames?: readonly Rect[];
  /** What a map or a piece of art has beside its pixels. */
  readonly data?: unknown;
}
