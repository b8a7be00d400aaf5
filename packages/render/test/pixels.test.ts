import { fileURLToPath } from 'node:url';
import { launchBrowser, openPage, screenshot, serveScript } from '@tickwork/harness';
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';

let browser;
let server;
let page;
const inPage = (work, argument) => page.evaluate(`(${work})(fixture, ${JSON.stringify(argument)})`);
const near = (color, tolerance = 2) =>
  color.map((channel) => expect.closeTo(channel, -Math.log10(2 * tolerance + 0.1)));

beforeAll(async () => {
  [browser, server] = await Promise.all([
    launchBrowser(),
    serveScript(fileURLToPath(new URL('page.ts', import.meta.url))),
  ]);
  page = await openPage(browser, server.url);
});
beforeEach(() => inPage((f) => f.start()));
afterAll(async () => {
  await browser?.close();
  server?.close();
});

test('the nearest is on top in every frame, whether the order stays, changes or comes back', async () => {
  const frames = [
    [1, 0],
    [1, 0],
    [0, 1],
    [1, 0],
    [0, 0],
    [2, 0, 1],
    [0, 2, 1],
    [0, 2, 1],
    [1, 0],
  ];
  const tops = await inPage((f, frames) => {
    const paint = (depths) => (gfx) =>
      depths.forEach((z, i) => void gfx.rect([0, 0, 9, 9], { z, color: i + 1 }));
    return frames.map((depths) => f.draw(paint(depths)).at(4, 4)[2] - 1);
  }, frames);
  expect(tops).toEqual(frames.map((depths) => depths.lastIndexOf(Math.max(...depths))));
});

describe('images', () => {
  test.each(['tilemap', 'chunks', 'sprites', 'rects'])(
    '%s leave no seam at any zoom or position',
    async (kind) => {
      const colors = await inPage((f, kind) => {
        const [green, red] = [
          [0, 255, 0, 255],
          [255, 0, 0, 255],
        ];
        // The frames on either side are red, to show any bleeding.
        const image = {
          image: f.image([red, red, green, green, red, red], [red, red, green, green, red, red]),
          frames: 3,
        };
        const cells = Array.from({ length: 3600 }, (_, i) => [
          (i % 60) * 32 - 560,
          Math.floor(i / 60) * 32 - 660,
          32,
          32,
        ]);
        const sprites = cells.map((cell) => f.nodes.sprite(image, cell, { frame: 1 }));
        const node = {
          tilemap: () =>
            f.nodes.branch(
              [
                f.nodes.tilemap({
                  image,
                  columns: 60,
                  tiles: cells.map(() => 1),
                  tileWidth: 32,
                  tileHeight: 32,
                }),
              ],
              { transform: f.translate(-560, -660) },
            ),
          chunks: () =>
            f.nodes.branch(
              [0, 1, 2].map((part) => f.nodes.multiTexture(sprites.filter((_, i) => i % 3 === part))),
            ),
          sprites: () => f.nodes.branch(sprites),
          rects: () => f.nodes.branch(cells.map((cell) => f.nodes.rect(cell, { color: 'lime' }))),
        }[kind]();
        const cameras = [
          { zoom: 1, x: 400.5, y: 300.5 },
          { zoom: 0.73, x: 391.17 },
          { zoom: 1.37, y: 288.81 },
          { zoom: 3.0001, x: 400.25 },
        ];
        if (kind !== 'rects') cameras.push({ zoom: 0.9, rotation: 17 });
        // At half opacity, an overlap shows as well as a gap.
        return [
          ...new Set(
            cameras.flatMap((camera) =>
              f
                .draw((gfx) => gfx.node(node, { opacity: 0.5 }), camera)
                .colors()
                .map(String),
            ),
          ),
        ];
      }, kind);
      expect(colors).toEqual(['0,128,0']);
    },
  );

  test('smoothed images have no dark fringe, and no neighbour bleeds in', async () => {
    const colors = await inPage((f) => {
      f.start({}, { pixelArt: false });
      const [white, clear, blue] = [
        [255, 255, 255, 255],
        [0, 0, 0, 0],
        [0, 0, 255, 255],
      ];
      const image = { image: f.image([blue, blue, white, clear, blue, blue]), frames: 3 };
      return f
        .draw((gfx) => {
          gfx.clear('white');
          for (const frame of [0, 1, 2])
            gfx.sprite(image, [10.3, 10.7, 700, 500], { frame, opacity: frame % 2 });
        })
        .colors();
    });
    expect(Math.min(...colors.flat())).toBeGreaterThanOrEqual(254);
  });

  test('pixel art stays crisp, and takes tint, flips, rotation and edits', async () => {
    const result = await inPage((f) => {
      const image = f.image(
        [
          [255, 0, 0, 255],
          [0, 255, 0, 255],
        ],
        [
          [0, 0, 255, 255],
          [255, 255, 255, 255],
        ],
      );
      const styles = [
        {},
        { flipX: true },
        { flipY: true },
        { transform: f.rotate(90) },
        { flipX: true, flipY: true, color: '#ff8000' },
      ];
      const paint = (gfx) =>
        styles.map((style, i) => gfx.sprite(image, [i * 110 + 0.3, 0.4, 101, 101], style));
      const before = f.draw(paint);
      image.data.set([9, 9, 9], 0);
      f.renderer.refreshImage(image, [0, 0, 1, 1]);
      return {
        corners: styles.map((_, i) => before.at(i * 110 + 20, 20)),
        count: before.colors().length,
        edited: f.draw(paint).at(1, 1),
      };
    });
    expect(result).toEqual({
      corners: [
        [255, 0, 0],
        [0, 255, 0],
        [0, 0, 255],
        [0, 0, 255],
        [255, 128, 0],
      ],
      count: 7,
      edited: [9, 9, 9],
    });
  });

  test('images on several pages, and one larger than a page, show their own pixels', async () => {
    const result = await inPage((f) => {
      const images = [
        [1500, 1500],
        [1500, 1500],
        [2500, 3],
      ].map(([width, height], i) => ({
        width,
        height,
        data: new Uint8Array(new Uint32Array(width * height).fill(0xff000000 | (255 << (8 * i))).buffer),
      }));
      const { at } = f.draw((gfx) => [
        ...images.map((image, i) => gfx.sprite(image, [i * 10, 0, 10, 10])),
        gfx.rect([30, 0, 9, 9], { color: 'white' }),
      ]);
      return [[5, 15, 25, 35].map((x) => at(x, 5)), f.renderer.stats.atlasPages];
    });
    expect(result).toEqual([
      [
        [255, 0, 0],
        [0, 255, 0],
        [0, 0, 255],
        [255, 255, 255],
      ],
      3,
    ]);
  });
});

describe('painted art', () => {
  test.each([2, 5, 16, 19])(
    'sprites from %i pages in a random order show their own images',
    async (count) => {
      const { wrong, drawCalls } = await inPage((f, count) => {
        // Each is longer than a shared page, and so has one of its own.
        const images = Array.from({ length: count - 1 }, (_, i) =>
          f.image(Array.from({ length: 2050 + i }, (_, x) => [i * 12, x < 1025 ? 0 : 200, 9, 255])),
        );
        const picks = Array.from({ length: 80 }, (_, i) => (i * 7 + (i >> 3)) % count);
        const { at } = f.draw((gfx) => {
          for (const [i, pick] of picks.entries()) {
            const box = [i * 10, 0, 10, 10];
            if (images[pick]) gfx.sprite(images[pick], box, { z: i % 3 });
            else gfx.rect(box, { color: 'white', z: i % 3 });
          }
        });
        const expected = (pick) =>
          images[pick] ? [pick * 12, 0, 9, pick * 12, 200, 9] : new Array(6).fill(255);
        return {
          wrong: picks.filter(
            (pick, i) => `${at(i * 10 + 2, 5)},${at(i * 10 + 7, 5)}` !== `${expected(pick)}`,
          ),
          drawCalls: f.renderer.stats.drawCalls,
        };
      }, count);
      expect(wrong).toEqual([]);
      expect(drawCalls).toBeLessThanOrEqual(count > 16 ? 5 : 1);
    },
  );

  test.each([true, false])(
    'an image over the texture limit looks as it does whole; crisp: %s',
    async (pixelArt) => {
      const { worst, quads } = await inPage((f, pixelArt) => {
        const image = { width: 4500, height: 2100, data: new Uint8Array(4500 * 2100 * 4) };
        const words = new Uint32Array(image.data.buffer);
        for (let i = 0; i < words.length; i++) words[i] = Math.imul(i, 0x9e3779b1) | 0xff000000;
        const { getParameter } = WebGLRenderingContext.prototype;
        const [whole, split] = [8192, 4096].map((limit) => {
          WebGLRenderingContext.prototype.getParameter = function (name) {
            return name === this.MAX_TEXTURE_SIZE ? limit : getParameter.call(this, name);
          };
          f.start({}, { pixelArt });
          // Four pieces meet in the middle of the view.
          return f.draw((gfx) => gfx.sprite(image, [0, 0], { flipX: true }), {
            x: 4500 - 2044,
            y: 2044,
            zoom: 8,
          });
        });
        WebGLRenderingContext.prototype.getParameter = getParameter;
        const worst = whole.data.reduce(
          (most, value, i) => Math.max(most, Math.abs(value - split.data[i])),
          0,
        );
        return { worst, quads: f.renderer.stats.quads };
      }, pixelArt);
      expect(quads).toBe(4);
      expect(worst).toBeLessThanOrEqual(pixelArt ? 0 : 3);
    },
  );

  test('removing an image deletes its texture', async () => {
    const result = await inPage((f) => {
      const gl = f.renderer.canvas.getContext('webgl');
      const { createTexture } = gl;
      const textures = [];
      gl.createTexture = () => textures[textures.push(createTexture.call(gl)) - 1];
      const living = () => textures.filter((texture) => gl.isTexture(texture)).length;
      f.renderer.addImage('sky', f.image(new Array(3000).fill([0, 0, 255, 255])));
      f.draw((gfx) => gfx.sprite('sky', [0, 0]));
      const before = living();
      f.renderer.removeImage('sky');
      f.draw(() => {});
      return [before, living()];
    });
    expect(result).toEqual([2, 1]);
  });
});

describe('shapes', () => {
  test('transparency is right whatever the order, and equal depths never flicker', async () => {
    const result = await inPage((f) => {
      const layers = [
        f.nodes.rect([0, 0, 9, 9], { color: [1, 0, 0, 0.5], z: 1 }),
        f.nodes.rect([0, 0, 9, 9], { color: 'blue', opacity: 0.5, z: 2 }),
      ];
      const blended = [layers, layers.toReversed()].map((list) =>
        f.draw((gfx) => list.map((node) => gfx.node(node))).at(4, 4),
      );
      const tops = [0, 1, 2, 3].map(
        (frame) =>
          f
            .draw((gfx) => {
              for (let i = 0; i < 200; i++)
                gfx.rect([0, 0, 9, 9], { color: i, z: i % 2 ? 0 : -1 - ((i * frame) % 7) });
            })
            .at(4, 4)[2],
      );
      const added = f
        .draw((gfx) =>
          ['#804000', '#404040'].map((color) => gfx.rect([0, 0, 9, 9], { color, additive: true })),
        )
        .at(4, 4);
      return { blended, tops, added };
    });
    expect(result).toEqual({
      blended: [near([64, 0, 128]), near([64, 0, 128])],
      tops: [199, 199, 199, 199],
      added: [192, 128, 64],
    });
  });

  test("edges are smooth, and match a 2D canvas's", async () => {
    const differences = await inPage((f) => {
      const star = [
        [400, 100],
        [440, 260],
        [600, 300],
        [440, 340],
        [400, 500],
        [360, 340],
        [200, 300],
        [360, 260],
      ];
      const white = { color: 'white' };
      const stroke = (c, lineWidth) => Object.assign(c, { lineWidth }).stroke();
      const cases = [
        [(g) => g.circle([400, 300], 150, white), (c) => [c.arc(400, 300, 150, 0, 7), c.fill()]],
        [(g) => g.circle([400, 300], 12, white), (c) => [c.arc(400, 300, 12, 0, 7), c.fill()]],
        [
          (g) => g.circle([400, 300], 99, { ...white, thickness: 5 }),
          (c) => [c.arc(400, 300, 99, 0, 7), stroke(c, 5)],
        ],
        [(g) => g.polygon(star, white), (c) => [star.map((point) => c.lineTo(...point)), c.fill()]],
        [
          (g) => g.line([50, 80], [600, 450], { ...white, thickness: 3 }),
          (c) => [c.lineTo(50, 80), c.lineTo(600, 450), stroke(c, 3)],
        ],
        [
          (g) => g.rect([9, 9, 300, 200], { ...white, cornerRadius: 30 }),
          (c) => [c.roundRect(9, 9, 300, 200, 30), c.fill()],
        ],
        [
          (g) => g.rect([300, 250, 200, 100], { ...white, transform: f.rotate(30) }),
          (c) => [c.translate(400, 300), c.rotate(Math.PI / 6), c.fillRect(-100, -50, 200, 100)],
        ],
      ];
      return cases.map(([ours, theirs]) => {
        const context = new OffscreenCanvas(800, 600).getContext('2d', { willReadFrequently: true });
        theirs(Object.assign(context, { fillStyle: 'white', strokeStyle: 'white' }));
        const expected = context.getImageData(0, 0, 800, 600).data;
        const { data } = f.draw(ours);
        let worst = 0;
        for (let i = 0; i < data.length; i += 4) worst = Math.max(worst, Math.abs(data[i] - expected[i + 3]));
        return worst;
      });
    });
    // A hard edge is off by 128 or more somewhere.
    expect(differences.filter((worst) => worst > 100)).toEqual([]);
  });

  test("colours agree with the browser's own parser", async () => {
    const pairs = await inPage((f) =>
      [
        'RebeccaPurple',
        '#1af',
        '#1af8',
        ' #12345678',
        'rgb(1 2 3 / 50%)',
        'rgba(10%, 20%, 30%, .4)',
        'hsl(200deg 60% 40%)',
        'hsla(-30, 100%, 70%, 0.2)',
        'transparent',
      ].map((color) => {
        document.body.style.color = color;
        const [red, green, blue, alpha = 1] = getComputedStyle(document.body)
          .color.match(/[\d.]+/g)
          .map(Number);
        const packed = f.packColor(color);
        return [
          [(packed >> 16) & 255, (packed >> 8) & 255, packed & 255, 255 - (packed >>> 24)],
          [red, green, blue, alpha * 255],
        ];
      }),
    );
    for (const [ours, theirs] of pairs) expect(ours).toEqual(near(theirs, 1));
  });
});

describe('text', () => {
  test('aligns, wraps, and shares a draw call with shapes and sprites', async () => {
    const { right, centred, wrapped, drawCalls, fonts } = await inPage(async (f) => {
      await f.fontLoaded();
      const box = (text, style) => f.ink(f.draw((gfx) => gfx.text(text, [400, 300], style)));
      const result = {
        right: box('Hello', { align: 'right' }),
        centred: box('HHH', { align: 'center', verticalAlign: 'middle', size: 60 }),
        wrapped: box('one two three four 東京都の天気は晴れです Supercalifragilistic', { maxWidth: 120 }),
      };
      f.draw((gfx) => [
        gfx.text('a', [0, 0]),
        gfx.circle([9, 9], 5),
        gfx.sprite(f.image([[1, 2, 3, 4]]), [0, 0]),
        gfx.text('b', [0, 0]),
      ]);
      return { ...result, ...f.renderer.stats, fonts: [...document.fonts].map(({ family }) => family) };
    });
    expect([right.right, (centred.left + centred.right) / 2, (centred.top + centred.bottom) / 2]).toEqual(
      near([400, 400, 300]),
    );
    expect(wrapped.right).toBeLessThanOrEqual(522);
    expect(wrapped.bottom - wrapped.top).toBeGreaterThan(140);
    expect([drawCalls, fonts]).toEqual([1, ['Tickwork']]);
  });

  test.each(['Ångström déjà vu', '日本語のテキスト', 'שלום עולם 123!', 'مرحبا بالعالم', 'go 👩‍🚀🍔'])(
    '"%s" looks as the browser sets it',
    async (text) => {
      const { difference, amount } = await inPage((f, text) => {
        const context = new OffscreenCanvas(800, 600).getContext('2d', { willReadFrequently: true });
        context.fillRect(0, 0, 800, 600);
        const direction = /^[\u0590-\u08ff]/.test(text) ? 'rtl' : 'ltr';
        Object.assign(context, {
          font: '64px sans-serif',
          fillStyle: 'lime',
          textAlign: 'left',
          direction,
          textRendering: 'geometricPrecision',
        });
        context.fillText(text, 20, 20 + 64 * 0.975);
        const expected = context.getImageData(0, 0, 800, 600).data;
        const { data } = f.draw((gfx) =>
          gfx.text(text, [20, 20], { size: 64, font: 'sans-serif', color: 'lime' }),
        );
        const result = { difference: 0, amount: 0 };
        for (let i = 0; i < data.length; i++) {
          result.difference += Math.abs(data[i] - expected[i]);
          if (i % 4 < 3) result.amount += expected[i];
        }
        return result;
      }, text);
      expect(difference / amount).toBeLessThan(0.3);
    },
  );
});

describe('the canvas', () => {
  test('draws the same after each of three context losses', async () => {
    const { amounts, quiet } = await inPage(async (f) => {
      await f.fontLoaded();
      const cached = f.nodes.cached([
        f.nodes.text('kept', [9, 9]),
        f.nodes.sprite(f.image([[0, 255, 0, 255]]), [99, 99, 40, 40]),
        f.nodes.circle([300, 300], 9),
      ]);
      const amount = () => f.ink(f.draw((gfx) => [gfx.node(cached), gfx.text('and this', [9, 50])])).amount;
      const { canvas } = f.renderer;
      const extension = canvas.getContext('webgl').getExtension('WEBGL_lose_context');
      const next = (type) =>
        new Promise((resolve) => canvas.addEventListener(type, () => setTimeout(resolve), { once: true }));
      const result = { amounts: [amount()], quiet: [] };
      for (let i = 0; i < 3; i++) {
        extension.loseContext();
        result.quiet.push(amount());
        await next('webglcontextlost');
        extension.restoreContext();
        await next('webglcontextrestored');
        result.amounts.push(amount());
      }
      return result;
    });
    expect(amounts[0]).toBeGreaterThan(2000);
    expect([amounts, quiet, page.errors]).toEqual([new Array(4).fill(amounts[0]), [0, 0, 0], []]);
  });

  test('dispose frees the context and the canvas', async () => {
    const result = await inPage((f) => {
      f.draw((gfx) => gfx.rect([0, 0, 9, 9]));
      f.renderer.dispose();
      return [
        f.renderer.canvas.getContext('webgl').isContextLost(),
        document.querySelectorAll('canvas').length,
      ];
    });
    expect(result).toEqual([true, 0]);
  });

  test.each([
    ['letterbox', [700, 0, 100, 600], { width: 300, height: 300 }],
    ['integer', [650, 50, 150, 550], { width: 250, height: 250 }],
    ['fill', [800, 0, 0, 600], {}],
  ])('fits by %s', async (fit, expected, size) => {
    const box = await inPage(
      (f, view) => {
        f.start(view);
        f.draw(() => {});
        return f.renderer.canvas.getBoundingClientRect().toJSON();
      },
      { fit, ...size },
    );
    expect([box.right, box.top, box.left, box.bottom]).toEqual(expected);
  });

  test('has a device pixel for each pixel as it moves between screens', async () => {
    const other = await openPage(browser, server.url, { viewport: null });
    const session = await other.context().newCDPSession(other);
    await other.evaluate('fixture.start()');
    for (const ratio of [0.75, 1.25, 2, 1]) {
      await session.send('Emulation.setDeviceMetricsOverride', {
        width: 800,
        height: 600,
        deviceScaleFactor: ratio,
        mobile: false,
      });
      const seen = await other.evaluate(() => {
        const frame = fixture.draw((gfx) => gfx.rect([100, 200, 400, 100]));
        return {
          ...fixture.ink(frame),
          width: frame.width,
          shown: fixture.renderer.canvas.getBoundingClientRect().width,
        };
      });
      expect(seen).toMatchObject({
        width: 800 * ratio,
        shown: 800,
        left: 100 * ratio,
        right: 500 * ratio,
        bottom: 300 * ratio,
      });
    }
    await other.close();
  });

  test('reaches the screen', async () => {
    await inPage(
      (f) => f.draw((gfx) => [gfx.clear('navy'), gfx.circle([400, 300], 40, { color: 'tomato' })]).width,
    );
    const { at } = await screenshot(page);
    expect([at(400, 300), at(9, 9)]).toEqual([
      [255, 99, 71],
      [0, 0, 128],
    ]);
  });

  test('without WebGL, the page says so', async () => {
    const other = await openPage(browser, server.url);
    await expect(
      other.evaluate('HTMLCanvasElement.prototype.getContext = () => null; fixture.start()'),
    ).rejects.toThrow('needs WebGL');
    expect(await other.getByRole('alert').textContent()).toContain('This game needs WebGL');
    await other.close();
  });
});
