import type { RgbaImage } from '@tickwork/ecs-core';

const PAGE_SIZE = 2048;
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
  /** The corners' texture coordinates, clockwise from the top left, each as `v << 16 | u`. */
  readonly uvs: Int32Array;
  /** Its top-left pixel in the page, and in the image. */
  readonly x: number;
  readonly y: number;
  readonly sourceX: number;
  readonly sourceY: number;
}

export interface Page {
  readonly width: number;
  readonly height: number;
  /** Rows of regions of about one height. A page without them holds one large image. */
  readonly shelves?: { x: number; y: number; height: number }[];
}

/** Pixels that the back end has yet to copy into a page. */
export interface Upload extends RgbaImage {
  readonly page: number;
  readonly x: number;
  readonly y: number;
}

export const WHITE_REGION = { page: ANY_PAGE, uvs: /* @__PURE__ */ new Int32Array(4) };

/** Packs images on shelves, each inside a copy of its own edge so that no neighbour bleeds in. */
export class Atlas {
  pages: Page[] = [];
  uploads: Upload[] = [];
  /** Goes up when the atlas is emptied, which ends every region's life. */
  epoch = 0;

  constructor() {
    this.reset();
  }

  reset(): void {
    this.epoch++;
    this.pages = [];
    this.uploads = [];
    this.addSharedPage();
  }

  add(
    image: RgbaImage,
    crisp: boolean,
    sourceX = 0,
    sourceY = 0,
    width = image.width,
    height = image.height,
  ): Region {
    const alone = Math.max(width, height) > PAGE_SIZE - 4;
    const [page, x, y] = alone
      ? [this.pages.push({ width, height }) - 1, 0, 0]
      : this.allocate(width + 2, height + 2);
    const size = this.pages[page];
    const uv = (u: number, v: number): number =>
      (((v * UV_RANGE) / size.height) << 16) | ((u * UV_RANGE) / size.width) | (crisp ? CRISP : 0);
    const uvs = Int32Array.of(uv(x, y), uv(x + width, y), uv(x + width, y + height), uv(x, y + height));
    const region = { page, width, height, uvs, x, y, sourceX, sourceY };
    this.upload(region, image, sourceX, sourceY, sourceX + width, sourceY + height);
    return region;
  }

  /** Queues the part of a region that lies within these bounds of its image. */
  upload(region: Region, image: RgbaImage, left: number, top: number, right: number, bottom: number): void {
    const border = this.pages[region.page].shelves ? 1 : 0;
    const { sourceX, sourceY } = region;
    const x0 = Math.max(Math.floor(left) - sourceX - 1, -border);
    const y0 = Math.max(Math.floor(top) - sourceY - 1, -border);
    const width = Math.min(Math.ceil(right) - sourceX + 1, region.width + border) - x0;
    const height = Math.min(Math.ceil(bottom) - sourceY + 1, region.height + border) - y0;
    if (width <= 0 || height <= 0) return;
    const bytes = image.data.byteOffset % 4 ? new Uint8Array(image.data) : image.data;
    const source = new Int32Array(bytes.buffer, bytes.byteOffset, image.width * image.height);
    const pixels = new Int32Array(width * height);
    for (let y = 0; y < height; y++) {
      const row = (sourceY + Math.min(Math.max(y0 + y, 0), region.height - 1)) * image.width + sourceX;
      for (let x = 0; x < width; x++) {
        pixels[y * width + x] = source[row + Math.min(Math.max(x0 + x, 0), region.width - 1)];
      }
    }
    const data = new Uint8Array(pixels.buffer);
    this.uploads.push({ page: region.page, x: region.x + x0, y: region.y + y0, width, height, data });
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
