import type { RgbaImage } from '@tickwork/ecs-core';
import type { Rect } from '../math/matrix.ts';
import type { HiddenImage } from './canvas-image.ts';

const PAGE_SIZE = 2048;
/** The longest side that fits a shared page, within its border and below the white corner. */
const LARGEST_SHARED = PAGE_SIZE - 4;
/** The atlas is emptied past this many pages of passing images, or this many pages in all. */
const PASSING_PAGES = 3;
const MOST_PAGES = 32;
/** Texture coordinates run from 0 to this across a page. Bit 15 of the first asks for crisp pixels. */
export const UV_RANGE = 16384;
export const CRISP = 0x8000;
/** The page of quads that need only white, which every shared page has at its corner. */
export const ANY_PAGE = 0x7fff;

/** A part of an image, and its place in the atlas. */
export interface Region {
  readonly page: number;
  readonly width: number;
  readonly height: number;
  /** The width and height at which it is drawn by default. */
  readonly drawn: readonly number[];
  /** The corners' texture coordinates, clockwise from the top left, each as `v << 16 | u`. */
  readonly uvs: Int32Array;
  /** Its top-left pixel in the page, and in the image. */
  readonly x: number;
  readonly y: number;
  readonly sourceX: number;
  readonly sourceY: number;
  /** What it is drawn as, if it is too large for one texture. It then has no place of its own. */
  readonly pieces: Piece[] | undefined;
}

export interface Piece {
  readonly region: Region;
  /** Its left, top, right and bottom, as shares of the whole. */
  readonly bounds: readonly number[];
}

/** @hidden */
export interface Page {
  readonly width: number;
  readonly height: number;
  /** Rows of regions of about one height. A page without them holds one large image. */
  readonly shelves?: { x: number; y: number; height: number }[];
}

/** Pixels that the back end has yet to copy into a page. @hidden */
export interface Upload extends RgbaImage {
  /** The true pixels, where the browser has given noise for `data`. */
  readonly canvas?: HTMLCanvasElement;
  readonly page: number;
  readonly x: number;
  readonly y: number;
}

export const WHITE_REGION = { page: ANY_PAGE, uvs: /* @__PURE__ */ new Int32Array(4), pieces: undefined };

/** Packs images on shelves, each inside a copy of its own edge so that no neighbour bleeds in. */
export class Atlas {
  pages: Page[] = [];
  uploads: Upload[] = [];
  /** Of all images that have been split. */
  pieces: Piece[] = [];
  /** Goes up when the atlas is emptied, which ends every region's life. */
  epoch = 0;
  /** How many pages were opened for what may never be drawn again, such as text and images without a name. */
  private passing = 0;
  /** The most pages that one frame has added, and how many there were when this frame began. */
  private burst = 0;
  private pagesBefore = 0;
  private readonly textureLimit: number;

  constructor(textureLimit: number) {
    this.textureLimit = textureLimit;
    this.reset();
  }

  reset(): void {
    this.epoch++;
    this.pages = [];
    this.uploads = [];
    this.pieces = [];
    this.passing = 1;
    this.burst = 0;
    this.pagesBefore = 0;
    this.addSharedPage();
  }

  /** Call before each frame. What a single frame has needed never counts as too much, or all would be packed anew in each. */
  isOverfull(): boolean {
    const { length } = this.pages;
    this.burst = Math.max(this.burst, length - this.pagesBefore);
    this.pagesBefore = length;
    const needed = 2 * this.burst;
    return this.passing > Math.max(PASSING_PAGES, needed) || length > Math.max(MOST_PAGES, needed);
  }

  /** `lasting` says that the image is likely to be drawn for long. */
  add(
    image: RgbaImage,
    crisp: boolean,
    frame: Rect = [0, 0, image.width, image.height],
    lasting = false,
  ): Region {
    const { length } = this.pages;
    const region =
      Math.max(frame[2], frame[3]) > this.textureLimit ? this.split(frame, crisp) : this.place(frame, crisp);
    if (!lasting) this.passing += this.pages.length - length;
    this.upload(region, image, frame);
    return region;
  }

  /** Queues the part of a region that lies within an area of its image. `whole` is the region that it is a piece of. */
  upload(region: Region, image: RgbaImage, area: Rect, whole = region): void {
    if (region.pieces) {
      for (const piece of region.pieces) this.upload(piece.region, image, area, region);
      return;
    }
    const border = this.pages[region.page].shelves ? 1 : 0;
    const { sourceX, sourceY } = region;
    const x0 = Math.max(Math.floor(area[0]) - sourceX - 1, -border);
    const y0 = Math.max(Math.floor(area[1]) - sourceY - 1, -border);
    const width = Math.min(Math.ceil(area[0] + area[2]) - sourceX + 1, region.width + border) - x0;
    const height = Math.min(Math.ceil(area[1] + area[3]) - sourceY + 1, region.height + border) - y0;
    if (width <= 0 || height <= 0) return;
    const bytes = image.data.byteOffset % 4 ? new Uint8Array(image.data) : image.data;
    const source = new Int32Array(bytes.buffer, bytes.byteOffset, image.width * image.height);
    const pixels = new Int32Array(width * height);
    const { sourceX: left, sourceY: top } = whole;
    for (let y = 0; y < height; y++) {
      const row = Math.min(Math.max(sourceY + y0 + y, top), top + whole.height - 1) * image.width;
      for (let x = 0; x < width; x++) {
        pixels[y * width + x] =
          source[row + Math.min(Math.max(sourceX + x0 + x, left), left + whole.width - 1)];
      }
    }
    const data = new Uint8Array(pixels.buffer);
    const canvas = (image as HiddenImage).crop?.(sourceX + x0, sourceY + y0, width, height, whole);
    this.uploads.push({ page: region.page, x: region.x + x0, y: region.y + y0, width, height, data, canvas });
  }

  private place(frame: Rect, crisp: boolean): Region {
    const [sourceX, sourceY, width, height] = frame;
    const alone = Math.max(width, height) > LARGEST_SHARED;
    const [page, x, y] = alone
      ? [this.pages.push({ width, height }) - 1, 0, 0]
      : this.allocate(width + 2, height + 2);
    const size = this.pages[page];
    // The lowest three bits of each coordinate are kept for the batch.
    const uv = (u: number, v: number): number =>
      ((((v * UV_RANGE) / size.height) << 16) | ((u * UV_RANGE) / size.width) | (crisp ? CRISP : 0)) &
      ~0x70007;
    const uvs = Int32Array.of(uv(x, y), uv(x + width, y), uv(x + width, y + height), uv(x, y + height));
    return { page, width, height, drawn: frame.slice(-2), uvs, x, y, sourceX, sourceY, pieces: undefined };
  }

  private split(frame: Rect, crisp: boolean): Region {
    const [sourceX, sourceY, width, height] = frame;
    const pieces: Piece[] = [];
    for (let top = 0; top < height; top += LARGEST_SHARED) {
      for (let left = 0; left < width; left += LARGEST_SHARED) {
        const right = Math.min(left + LARGEST_SHARED, width);
        const bottom = Math.min(top + LARGEST_SHARED, height);
        pieces.push({
          region: this.place([sourceX + left, sourceY + top, right - left, bottom - top], crisp),
          bounds: [left / width, top / height, right / width, bottom / height],
        });
      }
    }
    this.pieces.push(...pieces);
    return { ...pieces[0].region, width, height, drawn: frame.slice(-2), pieces };
  }

  private addSharedPage(): void {
    const page =
      this.pages.push({ width: PAGE_SIZE, height: PAGE_SIZE, shelves: [{ x: 2, y: 0, height: 2 }] }) - 1;
    this.uploads.push({ page, x: 0, y: 0, width: 2, height: 2, data: new Uint8Array(16).fill(255) });
  }

  /** Finds room for a region with its border, and returns where the region itself starts. */
  private allocate(width: number, height: number): [page: number, x: number, y: number] {
    for (let page = 0; ; page++) {
      if (page === this.pages.length) this.addSharedPage();
      const { shelves } = this.pages[page];
      if (!shelves) continue;
      let shelf = shelves.find(
        (it) => it.height >= height && it.height <= height * 1.5 && it.x + width <= PAGE_SIZE,
      );
      if (!shelf) {
        const last = shelves[shelves.length - 1];
        shelf = { x: 0, y: last.y + last.height, height };
        if (shelf.y + height > PAGE_SIZE) continue;
        shelves.push(shelf);
      }
      shelf.x += width;
      return [page, shelf.x - width + 1, shelf.y + 1];
    }
  }
}
