import { describe, expect, test } from 'vitest';
import { effectsPage, near } from './effects-browser.ts';

const { inPage, open } = effectsPage();

describe('materials', () => {
  test('see their own frame from 0 to 1, and nothing of its neighbours in the sheet or the atlas', async () => {
    const [shifted, flipped, corners] = await inPage((f) => {
      const Shift = f.material(
        'Shift',
        { by: f.f32 },
        'vec4 effect(vec2 uv) { return source(uv + vec2(by, 0.) * pixel); }',
      );
      const Place = f.material('Place', {}, 'vec4 effect(vec2 uv) { return vec4(uv, size.x / 255., 1.); }');
      const sheet = { image: f.art('rrgbrr'), frames: 3 };
      const row = (style) => (gfx) => {
        for (const by of [-1, 0, 1])
          gfx.sprite(sheet, [0, 10 + by * 10, 20, 10], { frame: 1, effect: Shift({ by }), ...style });
      };
      const placed = (gfx) =>
        gfx.sprite(sheet, [50, 25, 100, 100], { frame: 1, rotation: 90, effect: Place() });
      return [
        f.letters(row({}), [0, 0, 2, 3]),
        f.letters(row({ flipX: true }), [0, 0, 2, 3]),
        f.probe(placed, [
          [149, 25],
          [149, 124],
          [50, 25],
        ]),
      ];
    });
    expect([shifted, flipped]).toEqual(['kg gb bk', 'gk bg kb']);
    expect(corners).toEqual([near([1, 1, 100]), near([254, 1, 100]), near([1, 254, 100])]);
  });

  test('see an image over the texture limit as one, and say once what they cannot do', async () => {
    const { whole, split, warnings } = await inPage((f) => {
      const Place = f.material('Place', {}, 'vec4 effect(vec2 uv) { return vec4(uv, 400. * pixel.x, .5); }', {
        padding: 10,
      });
      const image = { width: 2100, height: 40, data: new Uint8Array(2100 * 40 * 4).fill(255) };
      const warnings = [];
      const { warn } = console;
      const { getParameter } = WebGLRenderingContext.prototype;
      console.warn = (message) => warnings.push(message);
      const [split, whole] = [2048, 8192].map((limit) => {
        WebGLRenderingContext.prototype.getParameter = function (name) {
          return name === this.MAX_TEXTURE_SIZE ? limit : getParameter.call(this, name);
        };
        f.start({ width: 200, height: 150 });
        // The pieces meet at 64, and the image starts at 8.
        const points = [2, 9, 58, 63, 64, 70, 199].flatMap((x) => [
          [x, 45],
          [x, 80],
        ]);
        return f.probe((gfx) => gfx.sprite(image, [8, 50], { flipX: true, effect: Place() }), points);
      });
      WebGLRenderingContext.prototype.getParameter = getParameter;
      console.warn = warn;
      return { whole, split, warnings };
    });
    expect(whole[9]).toEqual(near([124, 97, 24]));
    expect(split).toEqual(whole.map((color) => near(color, 1)));
    expect(warnings).toEqual([expect.stringContaining('drawn in pieces')]);
  });

  test('that only recolour draw the same beside one that reads coordinates, for any tint, opacity and page', async () => {
    const worst = await inPage((f) => {
      const Same = f.material('Same', {}, 'vec4 effect(vec2 uv) { return source(uv); }');
      const random = f.createRandom(1);
      const wide = { width: 2048, height: 1, data: new Uint8Array(8192).fill(200) };
      const items = Array.from({ length: 60 }, (_, i) => ({
        image: random.pick([f.art('rg', 'b.'), wide]),
        box: [(i % 10) * 20, Math.floor(i / 10) * 20, 24, 24],
        style: { color: random.u32(), opacity: random.pick([1, 0.5]), additive: random.chance(0.2) },
        effect: random.pick([f.Flash({ color: random.u32(), amount: 0.6 }), f.Greyscale(), undefined]),
      }));
      const [short, long] = [undefined, Same()].map((more) =>
        f.draw((gfx) => {
          for (const { image, box, style, effect } of items)
            gfx.sprite(image, box, { ...style, effect: [effect, more] });
        }),
      );
      return short.data.reduce((most, value, i) => Math.max(most, Math.abs(value - long.data[i])), 0);
    });
    expect(worst).toBeLessThanOrEqual(2);
  });

  test('take every type of parameter, and may use the same names as one another', async () => {
    const colors = await inPage((f) => {
      f.renderer.addImage('pair', f.art('rg'));
      const parameters = { n: f.i32, on: f.bool, v: f.vectorField([0, 0, 0]), tint: f.colorField('red') };
      const First = f.material(
        'First',
        { ...parameters, list: f.colorsField(), map: f.imageField(), x: f.f32 },
        `#define HALF .5
        struct Pick { float x; vec4 tint; };
        const float ONE = 1., TWO = 2.;
        float helper() { return ONE; } // é
        vec4 effect(vec2 uv) {
          Pick pick = Pick(x, tint);
          vec4 all = vec4(v, helper()) + list(listCount - n) * HALF + map(vec2(pick.x, 0.)) / 4.;
          return on ? all : pick.tint;
        }`,
      );
      const Second = f.material(
        'Second',
        {},
        `#define HALF .25
        float helper() { return HALF * 2.; }
        vec4 effect(vec2 uv) { return vec4(source(uv).rgb * helper(), 1.); }`,
      );
      const values = { on: true, n: 2, v: [0.1, 0, 0], list: ['red', 'blue', 'lime'], map: 'pair', x: 1 };
      const paint = (gfx) => {
        gfx.rect([0, 0, 10, 10], { effect: First(values) });
        gfx.rect([10, 0, 10, 10], { effect: [First({ tint: '#204060' }), Second()] });
      };
      return f.probe(paint, [
        [5, 5],
        [15, 5],
      ]);
    });
    expect(colors).toEqual([near([26, 64, 128]), near([16, 32, 48])]);
  });

  test('draw in one call among plain sprites, whatever their kinds, values and pages', async () => {
    const { rows, calls } = await inPage((f) => {
      const wide = { width: 2100, height: 1, data: new Uint8Array(8400).fill(255) };
      const red = f.art('r');
      const looks = [
        undefined,
        f.Flash({ color: 'lime' }),
        f.PaletteSwap({ from: ['red'], to: ['blue'] }),
        f.Flash({ color: 'aqua' }),
      ];
      const rows = f.letters(
        (gfx) => {
          for (let i = 0; i < 100; i++)
            gfx.sprite(i % 5 === 4 ? wide : red, [(i % 20) * 10, Math.floor(i / 20) * 10, 10, 10], {
              effect: looks[i % 5],
            });
        },
        [0, 0, 20, 5],
      );
      return { rows, calls: f.renderer.stats.drawCalls };
    });
    expect(rows).toBe(Array(5).fill('rgbcw'.repeat(4)).join(' '));
    expect(calls).toBe(1);
  });

  test("a compile error names the user's line, and the mended shader then draws", async () => {
    const [message, after] = await inPage((f) => {
      const show = (last) => {
        const Wobble = f.material(
          'Wobble',
          { amount: f.f32(1) },
          `\ufeffvec4 effect(vec2 uv) {\r\n\t/* one\r\n two */\r\n\t${last}\r\n}`,
        );
        return f.letters(
          (gfx) =>
            gfx.rect([0, 0, 10, 10], { effect: [f.Flash(), Wobble(), f.Greyscale({ amount: 0.001 })] }),
          [0, 0, 1, 1],
        );
      };
      return [f.messageOf(() => show('return vec4(amont);')), show('return vec4(0., amount, 0., 1.);')];
    });
    expect(message).toBe(
      "In the shader of Wobble, line 4: 'amont' : undeclared identifier\n  4 | return vec4(amont);",
    );
    expect(after).toBe('g');
  });

  test('reach sprites, shapes, text and drawings below an entity, and leave the others alone', async () => {
    const rows = await inPage((f) => {
      const { world, Transform, ChildOf } = f;
      f.renderer.addImage('red', f.art('r'));
      const at = (x) => Transform({ x: x * 10 + 5, y: 5, scaleX: 10, scaleY: 10 });
      const parent = world.spawn(Transform, f.Flash({ color: 'lime' }));
      const middle = world.spawn(Transform, ChildOf({ parent }));
      world.spawn(at(0), f.Sprite({ image: 'red' }));
      world.spawn(at(1), f.Sprite({ image: 'red' }), ChildOf({ parent: middle }));
      world.spawn(at(2), f.Shape({ width: 1, height: 1 }), ChildOf({ parent }));
      world.spawn(
        at(3),
        f.Drawing({ node: f.nodes.cached([f.nodes.rect([-0.5, -0.5, 1, 1])]) }),
        ChildOf({ parent }),
      );
      world.spawn(at(4), f.Shape({ width: 1, height: 1 }));
      world.spawn(at(5), f.Sprite({ image: 'red' }), f.Flash({ color: 'blue' }));
      const read = () => f.letters((gfx) => gfx.rect([60, 0, 10, 10]), [0, 0, 7, 1]);
      const rows = [read(), read()];
      world.remove(parent, f.Flash);
      return [...rows, read()];
    });
    expect(rows).toEqual(['rgggrbr', 'rgggrbr', 'rrrrrbr']);
  });

  test('give each of many sprite entities its own values and padding, within what a parent hands down', async () => {
    const rows = await inPage((f) => {
      const { world, Transform } = f;
      f.renderer.addImage('red', f.art('r'));
      const parent = world.spawn(Transform, f.PaletteSwap({ from: ['lime'], to: ['blue'] }));
      const spawn = (column, ...parts) =>
        world.spawn(
          Transform({ x: column * 10 + 5, y: 15, scaleX: 10, scaleY: 10 }),
          f.Sprite({ image: 'red' }),
          ...parts,
        );
      spawn(0, f.Flash({ color: 'lime' }));
      spawn(1, f.Flash({ color: 'aqua' }));
      spawn(2, f.Flash({ color: 'lime' }), f.ChildOf({ parent }));
      spawn(4, f.Outline({ color: 'lime' }), f.Flash());
      spawn(8, f.Outline({ color: 'blue', thickness: 2 }), f.Flash({ color: 'yellow' }));
      spawn(11, f.Flash({ color: 'lime' }), f.Clip({ x: -1, y: -1, width: 2, height: 2 }));
      return f.letters(undefined, [0, 10, 12, 1]);
    });
    expect(rows).toBe('gcbgwgbbybbg');
  });

  test('work within a cached node, and over one', async () => {
    const rows = await inPage((f) => {
      const inner = f.nodes.cached([
        f.nodes.rect([0, 0, 10, 10], { effect: f.Flash({ color: 'lime' }) }),
        f.nodes.rect([10, 0, 10, 10]),
      ]);
      const paint = (gfx) => {
        gfx.node(inner);
        gfx.node(inner, {
          transform: f.translate(0, 10),
          effect: f.PaletteSwap({ from: ['lime', 'red'], to: ['blue', 'white'] }),
        });
      };
      return [f.letters(paint, [0, 0, 2, 2]), f.letters(paint, [0, 0, 2, 2])];
    });
    expect(rows).toEqual(['gr bw', 'gr bw']);
  });
});

describe('ready looks', () => {
  test('flash and greyscale see the tint, and keep opacity and added light', async () => {
    const colors = await inPage((f) =>
      f.probe(
        (gfx) => {
          gfx.clear('#000040');
          const white = f.art('w');
          gfx.sprite(white, [0, 0, 10, 10], { color: 'red', effect: f.Flash({ amount: 0.5 }) });
          gfx.sprite(white, [10, 0, 10, 10], { color: 'lime', effect: f.Greyscale() });
          gfx.rect([20, 0, 10, 10], { opacity: 0.5, effect: f.Flash() });
          gfx.rect([30, 0, 10, 10], { additive: true, opacity: 0.5, effect: f.Flash({ color: 'lime' }) });
        },
        [
          [5, 5],
          [15, 5],
          [25, 5],
          [35, 5],
        ],
      ),
    );
    expect(colors).toEqual(
      [
        [255, 128, 128],
        [182, 182, 182],
        [128, 128, 160],
        [0, 128, 64],
      ].map((it) => near(it)),
    );
  });

  test('an outline goes beyond the edge of a sprite, a shape or a text', async () => {
    const { sprite, circle, text } = await inPage(async (f) => {
      await f.fontLoaded();
      const effect = f.Outline({ color: 'lime' });
      const thick = f.Outline({ color: 'lime', thickness: 6 });
      const width = (style) => {
        const { left, right } = f.ink(f.draw((gfx) => gfx.text('1234', [50, 50], style)));
        return right - left;
      };
      return {
        sprite: f.letters((gfx) => gfx.sprite(f.art('rr', 'r.'), [10, 10, 20, 20], { effect }), [0, 0, 4, 4]),
        circle: f
          .probe(
            (gfx) => gfx.circle([100, 75], 50, { effect: thick }),
            [
              [147, 75],
              [153, 75],
              [158, 75],
              [100, 22],
            ],
          )
          .map(f.letter),
        text: width({ effect: thick }) - width({}),
      };
    });
    expect(sprite).toBe('kggk grrg grgk kgkk');
    expect(circle.join('')).toBe('rgkg');
    expect(text).toBeCloseTo(12, -0.5);
  });

  test('an outline has no holes however thick, and leaves what is translucent as it is', async () => {
    const { discs, inside } = await inPage((f) => ({
      discs: [3, 8, 16].map((thickness) => {
        const effect = f.Outline({ thickness });
        return f.ink(f.draw((gfx) => gfx.circle([100, 75], 3, { color: 'white', effect }))).amount;
      }),
      inside: [undefined, f.Outline({ color: 'gold' })].map(
        (effect) =>
          f.probe((gfx) => gfx.rect([50, 50, 40, 40], { color: '#0000ff60', effect }), [[70, 70]])[0],
      ),
    }));
    discs.forEach((amount, i) => {
      expect(Math.sqrt(amount / Math.PI)).toBeCloseTo(3 + [3, 8, 16][i], 0);
    });
    expect(inside).toEqual([near([0, 0, 96]), near([0, 0, 96])]);
  });

  test('an outline shows while its owner is just out of view', async () => {
    const rows = await inPage((f) => {
      const { world, Transform } = f;
      f.renderer.addImage('red', f.art('r'));
      const [thin, thick] = [1, 20].map((thickness) => f.Outline({ color: 'lime', thickness }));
      const sprite = (y, scale) => [
        Transform({ x: -15, y, scaleX: scale, scaleY: scale }),
        f.Sprite({ image: 'red' }),
      ];
      world.spawn(...sprite(10, 20), thin);
      world.spawn(...sprite(30, 20), thin, f.Blending({ mode: 'screen' }));
      const parent = world.spawn(Transform({ y: 50, scaleX: 20, scaleY: 20 }), thin);
      world.spawn(f.ChildOf({ parent }), Transform({ x: -0.75 }), f.Sprite({ image: 'red' }));
      const paint = (gfx) => {
        gfx.sprite('red', [-25, 60, 20, 20], { effect: thin });
        gfx.rect([-25, 100, 20, 20], { effect: thick });
      };
      return [10, 30, 50, 70, 110].map((y) =>
        f
          .probe(paint, [
            [12, y],
            [18, y],
          ])
          .map(f.letter)
          .join(''),
      );
    });
    expect(rows).toEqual(['gk', 'gk', 'gk', 'gk', 'gk']);
  });

  test('dissolve takes more and more, from nothing to all', async () => {
    const left = await inPage((f) =>
      [0, 0.25, 0.5, 0.75, 1].map((amount) => {
        const effect = f.Dissolve({ amount, color: 'white' });
        return f.ink(f.draw((gfx) => gfx.rect([0, 0, 100, 100], { effect }))).amount;
      }),
    );
    expect([left[0], left[4]]).toEqual([10_000, 0]);
    for (let i = 1; i < 5; i++) expect(left[i - 1] - left[i]).toBeGreaterThan(300);
  });

  test('a gradient spans its shape, turns with it, and stays put when the shape is partly out of view', async () => {
    const colors = await inPage((f) => {
      const colors = ['red', 'blue'];
      return f.probe(
        (gfx) => {
          gfx.rect([-100, 0, 200, 10], { effect: f.Gradient({ colors, angle: 0 }) });
          gfx.rect([100, 20, 100, 100], { transform: f.rotate(90), effect: f.Gradient({ colors }) });
          gfx.circle([50, 80], 40, { effect: f.Gradient({ colors, radial: true }) });
        },
        [
          [0, 5],
          [99, 5],
          [199, 70],
          [100, 70],
          [50, 80],
          [70, 80],
        ],
      );
    });
    const [red, purple, blue] = [
      [255, 0, 0],
      [128, 0, 128],
      [0, 0, 255],
    ].map((it) => near(it, 6));
    expect(colors).toEqual([purple, blue, red, blue, red, purple]);
  });

  test('a sprite repeats at its own size, scrolls with time, and can mirror', async () => {
    const rows = await inPage((f) => {
      f.world.tick(60);
      const image = f.art('rgb');
      return f.letters(
        (gfx) => {
          [{}, { offsetX: 10 }, { speedX: -10 }, { mirror: true }].forEach((values, row) => {
            gfx.sprite(image, [0, row * 10, 70, 10], { effect: f.Repeat({ scale: 10, ...values }) });
          });
        },
        [0, 0, 8, 4],
      );
    });
    expect(rows).toBe('rgbrgbrk brgbrgbk gbrgbrgk rgbbgrrk');
  });

  test('blends follow their formulas, and erasing shows the background', async () => {
    const colors = await inPage((f) =>
      f.probe(
        (gfx) => {
          gfx.clear('#102030');
          gfx.rect([0, 0, 40, 10], { color: '#ff8040' });
          ['multiply', 'screen', 'add', 'erase'].forEach((mode, i) => {
            gfx.rect([i * 10, 0, 10, 10], { color: '#808080', effect: f.Blending({ mode }) });
          });
        },
        [
          [5, 5],
          [15, 5],
          [25, 5],
          [35, 5],
        ],
      ),
    );
    expect(colors).toEqual(
      [
        [128, 64, 32],
        [255, 192, 160],
        [255, 255, 192],
        [16, 32, 48],
      ].map((it) => near(it)),
    );
  });

  test('a ribbon tapers, and a trail lies where its entity has been', async () => {
    const { area, trail } = await inPage((f) => {
      const points = [
        [20, 40],
        [100, 40],
        [100, 120],
      ];
      const area = f.ink(
        f.draw((gfx) => gfx.effect(f.Ribbon({ points, widths: [20, 0], colors: ['white'] }))),
      ).amount;
      f.world.use(f.trails());
      const comet = f.world.spawn(
        f.Transform({ y: 5 }),
        f.Trail({ ticks: 4, widths: [6], colors: ['lime'] }),
      );
      for (let x = 0; x <= 70; x += 10) {
        f.world.set(comet, f.Transform, { x });
        f.world.tick();
      }
      return { area, trail: f.letters(undefined, [0, 0, 8, 1]) };
    });
    expect(area / 1600).toBeCloseTo(1, 1);
    expect(trail).toBe('kkkggggk');
  });
});

describe('screen effects', () => {
  test('run in order, and leave screen space alone unless told', async () => {
    const rows = await inPage((f) => {
      const Turn = f.screenEffect('Turn', {}, 'vec4 effect(vec2 uv) { return source(uv).brga; }');
      const Add = f.screenEffect(
        'Add',
        { color: f.colorField('blue') },
        'vec4 effect(vec2 uv) { return source(uv) + color; }',
      );
      const show = (...effects) =>
        f.letters(
          (gfx) => {
            gfx.rect([0, 0, 10, 10]);
            gfx.rect([0, 10, 10, 10], { screen: true });
            gfx.effect(...effects);
          },
          [0, 0, 1, 2],
        );
      return [
        show(Turn(), Add()),
        show(Add(), Turn()),
        show(Turn({ includeUi: true })),
        show(Turn(), Turn({ includeUi: true })),
      ];
    });
    expect(rows).toEqual(['c r', 'y r', 'g g', 'b g']);
  });

  test('blur keeps the amount of light and spreads it, and bloom spreads only what is bright', async () => {
    const { blurs, glow } = await inPage((f) => ({
      blurs: [3, 8, 24].map((radius) =>
        f.ink(
          f.draw((gfx) => {
            gfx.rect([80, 55, 40, 40], { color: 'white' });
            gfx.effect(f.Blur({ radius }));
          }),
        ),
      ),
      glow: f.probe(
        (gfx) => {
          gfx.rect([30, 65, 20, 20], { color: 'lime' });
          gfx.rect([150, 65, 20, 20], { color: '#800000' });
          gfx.effect(f.Bloom());
        },
        [
          [53, 75],
          [62, 75],
          [173, 75],
          [160, 75],
        ],
      ),
    }));
    blurs.forEach(({ amount, left, right }, i) => {
      expect(amount / 1600).toBeCloseTo(1, 1);
      expect((80 - left) / [3, 8, 24][i]).toBeCloseTo(1.15, 0);
      expect(Math.abs(left + right - 200)).toBeLessThan(3);
    });
    expect(glow[0][1]).toBeGreaterThan(glow[1][1] + 10);
    expect(glow[1][1]).toBeGreaterThan(4);
    expect(glow.slice(2)).toEqual([near([0, 0, 0]), near([128, 0, 0])]);
  });

  test('the glow or blur of a thin thing is steady and centred as it moves, in a view of any size', async () => {
    const page = await open({ viewport: { width: 197, height: 149 } });
    const sweep = (f) => {
      f.newWorld({ width: 197, height: 149 });
      const blooms = [1, 4, 8, 12, 32].map((radius) => f.Bloom({ radius, includeUi: true }));
      return [...blooms, f.Blur({ radius: 12, includeUi: true })].map((effect) =>
        [40, 41, 97, 98, 99, 100, 150, 151].map((x) => {
          const paint = (gfx) => {
            gfx.rect([x, 60, 1, 30], { color: 'white', screen: true });
            gfx.effect(effect);
          };
          const { data, width } = f.draw(paint);
          const row = Array.from({ length: width }, (_, column) => data[(75 * width + column) * 4]);
          if (effect.name === 'Bloom') row[x] = (row[x - 1] + row[x + 1]) / 2;
          const amount = row.reduce((sum, value) => sum + value);
          return { amount, offset: row.reduce((sum, value, column) => sum + value * column, 0) / amount - x };
        }),
      );
    };
    const sweeps = await inPage(sweep, undefined, page);
    await page.context().close();
    for (const places of sweeps) {
      const amounts = places.map(({ amount }) => amount);
      expect(Math.min(...amounts)).toBeGreaterThan(0.85 * Math.max(...amounts));
      expect(Math.max(...places.map(({ offset }) => Math.abs(offset)))).toBeLessThan(2.5);
    }
    expect(sweeps[0][0].amount).toBeLessThan(sweeps[1][0].amount / 3);
  });

  test('pixelate, vignette, grade and CRT each do their part', async () => {
    const result = await inPage((f) => {
      const over = (color, effect, points) =>
        f.probe((gfx) => {
          gfx.clear(color);
          gfx.rect([8, 8, 4, 4], { color: 'lime' });
          gfx.effect(effect);
        }, points);
      return {
        blocks: over('red', f.Pixelate({ blockSize: 20 }), [
          [0, 0],
          [19, 19],
          [20, 19],
        ])
          .map(f.letter)
          .join(''),
        vignette: over('white', f.Vignette({ strength: 1, color: 'blue' }), [
          [100, 75],
          [199, 149],
        ])
          .map(f.letter)
          .join(''),
        grades: [{ hue: 120 }, { saturation: 0 }, { brightness: 0.5 }, { contrast: 0 }].map(
          (it) => over('red', f.ColorGrade(it), [[50, 50]])[0],
        ),
        crt: over('white', f.Crt(), [
          [0, 149],
          [100, 73],
          [100, 75],
        ]).map(([red]) => red),
      };
    });
    expect(result).toMatchObject({ blocks: 'ggr', vignette: 'wb' });
    expect(result.grades).toEqual(
      [
        [0, 255, 0],
        [54, 54, 54],
        [128, 0, 0],
        [128, 128, 128],
      ].map((it) => near(it)),
    );
    expect(result.crt[0]).toBe(0);
    expect(result.crt[1] - result.crt[2]).toBeGreaterThan(40);
  });

  test("a shockwave pushes outwards at its radius around its entity, under the camera's zoom", async () => {
    const edges = await inPage((f) => {
      const wave = f.world.spawn(f.Transform({ x: 80, y: 75 }), f.Shockwave({ thickness: 20, strength: 5 }));
      return [5, 30, 60].map((radius) => {
        f.world.set(wave, f.Shockwave, { radius });
        const { at } = f.draw((gfx) => gfx.rect([0, 0, 105, 150]), { zoom: 2 });
        return Array.from({ length: 200 }, (_, x) => at(x, 75)[0]).findIndex((red) => red < 128);
      });
    });
    expect(edges).toEqual([110, 120, 110]);
  });

  test.each([
    ['Fade', '????'],
    ['Wipe', 'bbrr'],
    ['Iris', 'brrb'],
  ])('%s goes from nothing to all, over screen space too', async (name, half) => {
    const rows = await inPage(
      (f, name) =>
        [0.001, 0.5, 1].map((progress) =>
          f
            .probe(
              (gfx) => {
                gfx.rect([0, 0, 200, 150], { screen: true });
                gfx.effect(f[name]({ progress, color: 'blue' }));
              },
              [
                [2, 2],
                [70, 75],
                [130, 75],
                [199, 149],
              ],
            )
            .map(f.letter)
            .join(''),
        ),
      name,
    );
    expect(rows).toEqual(['rrrr', half, 'bbbb']);
  });
});

describe('masks and clips', () => {
  test('a mask may be a sprite or a shape, inverted, and within another; depth holds across it', async () => {
    const rows = await inPage((f) => {
      const holes = f.nodes.sprite(f.art('w.ww.w'), [0, 0, 60, 10]);
      const left = f.nodes.rect([0, 0, 30, 10]);
      const show = (...masks) =>
        f.letters(
          (gfx) => {
            gfx.rect([0, 0, 60, 10], { effect: masks.map(f.Mask), z: 1 });
            gfx.rect([50, 0, 10, 10], { color: 'lime' });
            gfx.rect([20, 0, 10, 10], { color: 'blue', z: 2 });
          },
          [0, 0, 6, 1],
        );
      return [
        show({ node: holes }),
        show({ node: holes, invert: true }),
        show({ node: holes }, { node: left }),
        show({ node: holes, invert: true }, { node: left }),
        show({ node: holes }, { node: left, invert: true }),
        show({ node: f.nodes.circle([-500, 0], 10) }),
      ];
    });
    expect(rows).toEqual(['rkbrkr', 'krbkrg', 'rkbkkg', 'krbkkg', 'kkbrkr', 'kkbkkg']);
  });

  test("clips nest, move with an entity's children, and turn with the camera", async () => {
    const [nested, turned] = await inPage((f) => {
      const { world, Transform } = f;
      const panel = world.spawn(
        Transform({ x: 100, y: 75 }),
        f.Clip({ x: -20, y: -20, width: 40, height: 30 }),
      );
      f.renderer.addImage('red', f.art('r'));
      const content = world.spawn(
        f.ChildOf({ parent: panel }),
        Transform,
        f.Clip({ x: -10, y: -99, width: 99, height: 199 }),
      );
      world.spawn(
        f.ChildOf({ parent: content }),
        Transform({ scaleX: 500, scaleY: 500 }),
        f.Sprite({ image: 'red' }),
      );
      return [
        f.letters(undefined, [80, 45, 5, 5]),
        f.ink(f.draw(undefined, { rotation: 30, zoom: 2 })).amount,
      ];
    });
    expect(nested).toBe('kkkkk krrrk krrrk krrrk kkkkk');
    expect(turned / 3600).toBeCloseTo(1, 1);
  });
});

describe('images that are drawn into', () => {
  test('start anew in each frame, and show their own pixels when nothing draws into them', async () => {
    const rows = await inPage((f) => {
      f.renderer.addImage('card', { image: f.art('bbbb'), frames: 2 });
      const show = (x) =>
        f.letters(
          (gfx) => {
            gfx.sprite('card', [0, 0, 20, 10], { frame: 1 });
            gfx.sprite('card', [20, 0, 20, 10], { effect: f.PaletteSwap({ from: ['red'], to: ['white'] }) });
            if (x >= 0) gfx.rect([x, 0, 1, 1], { effect: f.DrawInto({ image: 'card', background: 'lime' }) });
          },
          [0, 0, 4, 1],
        );
      return [show(3), show(0), show(-1)];
    });
    expect(rows).toEqual(['grgg', 'ggwg', 'bbbb']);
  });

  test('a kept one gathers, outlasts a repacked atlas, and is back to its own pixels after a lost context', async () => {
    const rows = await inPage(async (f) => {
      f.renderer.addImage('ground', f.art('gggg'));
      const show = (paint) =>
        f.letters(
          (gfx) => {
            if (paint) gfx.group({ effect: f.DrawInto({ image: 'ground', keep: true }) }, () => paint(gfx));
            gfx.sprite('ground', [0, 0, 40, 10]);
          },
          [0, 0, 4, 1],
        );
      const rows = [show((gfx) => gfx.rect([0, 0, 1, 1]))];
      rows.push(
        show((gfx) => gfx.rect([2, 0, 1, 1], { effect: f.Blending({ mode: 'erase' }) })),
        show(),
      );
      f.renderer.watchFrames();
      rows.push(show());
      const { canvas } = f.renderer;
      const extension = canvas.getContext('webgl').getExtension('WEBGL_lose_context');
      for (const [call, event] of [
        ['loseContext', 'webglcontextlost'],
        ['restoreContext', 'webglcontextrestored'],
      ]) {
        const happened = new Promise((resolve) =>
          canvas.addEventListener(event, () => setTimeout(resolve), { once: true }),
        );
        extension[call]();
        await happened;
      }
      return [...rows, show(), show((gfx) => gfx.rect([3, 0, 1, 1], { effect: f.Flash() }))];
    });
    expect(rows).toEqual(['rggg', 'rgkg', 'rgkg', 'rgkg', 'gggg', 'gggw']);
  });

  test("take an entity's family wherever its own parent is, or what a viewport sees", async () => {
    const rows = await inPage((f) => {
      const { world, Transform } = f;
      f.renderer.addImage('red', f.art('r'));
      f.renderer.addImage('sign', f.blankImage(2, 1));
      f.renderer.addImage('monitor', f.blankImage(2, 1));
      const hero = world.spawn(Transform({ x: 70, rotation: 30 }));
      const parent = world.spawn(
        f.ChildOf({ parent: hero }),
        Transform,
        f.DrawInto({ image: 'sign', background: 'blue' }),
      );
      world.spawn(f.ChildOf({ parent }), Transform({ x: 1.5, y: 0.5 }), f.Sprite({ image: 'red' }));
      world.spawn(Transform({ x: 1000, y: 1000 }), f.Shape({ width: 10, height: 10, color: 'lime' }));
      world.spawn(
        f.Viewport({ image: 'monitor', cameraX: 1005, cameraY: 1000, zoom: 0.1, background: 'white' }),
      );
      world.spawn(Transform({ x: 20, y: 5, scaleX: 10, scaleY: 10 }), f.Sprite({ image: 'sign' }));
      world.spawn(Transform({ x: 40, y: 5, scaleX: 10, scaleY: 10 }), f.Sprite({ image: 'monitor' }));
      return [f.letters(undefined, [0, 0, 5, 1]), f.letter(f.probe(undefined, [[1, 0]])[0])];
    });
    expect(rows).toEqual(['kbrgw', 'k']);
  });
});

test('viewports show their own place and layers, with their own light, beneath screen space', async () => {
  const rows = await inPage((f) => {
    const { world, Transform, Shape, Viewport, Layers } = f;
    const far = world.spawn(Transform({ x: 5000, y: 25 }), Shape({ width: 50, height: 150, color: 'white' }));
    world.spawn(
      Transform({ x: 25, y: 25 }),
      Shape({ width: 50, height: 50, color: 'yellow' }),
      Layers({ names: ['main', 'map'] }),
    );
    world.spawn(
      Transform({ x: 75, y: 25 }),
      Shape({ width: 50, height: 50, color: 'blue' }),
      Layers({ names: ['map'] }),
    );
    world.spawn(f.Ambient({ color: 'red' }));
    const rows = [f.letters(undefined, [0, 0, 4, 1], 50)];
    world.spawn(Viewport({ width: 100, height: 150, follow: world.ref(far), cameraX: 25 }));
    world.spawn(Viewport({ x: 100, width: 100, height: 150, cameraX: 50, cameraY: 75, layers: ['map'] }));
    const hud = (gfx) => gfx.rect([0, 100, 50, 50], { screen: true, color: 'lime' });
    return [...rows, f.letters(hud, [0, 0, 4, 3], 50)];
  });
  expect(rows).toEqual(['rkkk', 'rkyb rkkk gkkk']);
});

describe('light', () => {
  test('ambient light multiplies, lights add to it, a cone has a direction, and what is nearer stays unlit', async () => {
    const colors = await inPage((f) => {
      f.world.spawn(f.Ambient({ color: '#400000', maxZ: 5 }));
      f.world.spawn(
        f.Transform({ x: 150, y: 75, rotation: 90 }),
        f.Light({ radius: 60, cone: 60, color: 'blue' }),
      );
      return f.probe(
        (gfx) => {
          gfx.clear('#808080');
          gfx.effect(f.Light({ x: 50, y: 75, radius: 40, color: 'lime', intensity: 2 }));
          gfx.rect([0, 0, 10, 10], { color: 'white', z: 6 });
        },
        [
          [100, 10],
          [50, 75],
          [92, 75],
          [5, 5],
          [150, 65],
          [160, 75],
          [150, 85],
        ],
      );
    });
    const dark = near([32, 0, 0]);
    expect(colors).toEqual([
      dark,
      near([32, 255, 0], 4),
      dark,
      [255, 255, 255],
      dark,
      dark,
      near([32, 0, 113], 5),
    ]);
  });

  test('shadows match those of rays cast at the lamp, from shapes, sprites and tiles under a turned camera', async () => {
    const { worst, shaded, soft } = await inPage((f) => {
      const camera = { rotation: 20, zoom: 1.1 };
      const lamp = { x: 100, y: 75, radius: 5000, softness: 5 };
      const boxes = [
        [130, 60, 10, 30],
        [90, 30, 20, 10],
        [50, 60, 10, 20],
        [60, 70, 10, 10],
      ];
      const { at } = f.draw((gfx) => {
        gfx.clear('white');
        gfx.effect(f.Ambient({ color: 'black' }), f.Light(lamp));
        const effect = f.CastsShadow();
        gfx.rect(boxes[0], { effect, color: 'white' });
        gfx.sprite(f.art('w'), boxes[1], { effect, flipX: true });
        const tiles = { image: f.art('w'), columns: 2, tiles: [0, -1, 0, 0], tileWidth: 10, tileHeight: 10 };
        gfx.node(f.nodes.tilemap(tiles), { effect, transform: f.translate(50, 60) });
      }, camera);
      const within = (x, y, margin) =>
        boxes.some(
          ([left, top, width, height]) =>
            x > left - margin && y > top - margin && x < left + width + margin && y < top + height + margin,
        );
      const result = { worst: 0, shaded: 0, soft: 0 };
      for (let i = 0; i < 200 * 150; i += 7) {
        const pixel = [i % 200, Math.floor(i / 200)];
        const [x, y] = f.screenToWorld(
          { x: 100, y: 75, ...camera },
          { width: 200, height: 150 },
          pixel.map((it) => it + 0.5),
        );
        if (within(x, y, 12)) continue;
        const far = Math.hypot(lamp.x - x, lamp.y - y);
        let seen = 0;
        for (let ray = -0.95; ray < 1; ray += 0.1) {
          const [toX, toY] = [
            lamp.x + ((lamp.y - y) / far) * ray * 5,
            lamp.y - ((lamp.x - x) / far) * ray * 5,
          ];
          let step = 0;
          while (step < 150 && !within(x + ((toX - x) * step) / 150, y + ((toY - y) * step) / 150, 0)) step++;
          if (step === 150) seen += 0.075 * (1 - ray * ray);
        }
        result.worst = Math.max(result.worst, Math.abs(at(...pixel)[0] / 255 - seen));
        if (seen === 0) result.shaded++;
        else if (seen < 0.9) result.soft++;
      }
      return result;
    });
    expect(shaded).toBeGreaterThan(300);
    expect(soft).toBeGreaterThan(100);
    expect(worst).toBeLessThan(0.2);
  });

  test("one light's shadows don't darken another, and a light shines out of the shape that carries it", async () => {
    const colors = await inPage((f) => {
      const { world, Transform, Light, Shape, CastsShadow } = f;
      world.spawn(f.Ambient({ color: 'black' }));
      world.spawn(
        Transform({ x: 50, y: 75 }),
        Light({ color: 'red', radius: 5000 }),
        Shape({ radius: 8 }),
        CastsShadow,
      );
      world.spawn(Transform({ x: 150, y: 75 }), Light({ color: 'lime', radius: 5000 }));
      world.spawn(
        Transform({ x: 100, y: 75 }),
        CastsShadow({
          points: [
            [0, -30],
            [0, 30],
          ],
        }),
      );
      world.spawn(Transform({ x: 150, y: 75 }), Light({ color: 'blue', radius: 5000 }), f.Hidden);
      return f
        .probe(
          (gfx) => gfx.clear('white'),
          [
            [80, 75],
            [120, 75],
            [100, 5],
          ],
        )
        .map(f.letter)
        .join('');
    });
    expect(colors).toBe('rgy');
  });
});

test('a scene with every kind of pass looks the same at other pixel ratios and sizes', async () => {
  const scene = (f) => {
    const { at, width } = f.draw((gfx) => {
      gfx.clear('#808080');
      gfx.circle([60, 60], 30, {
        effect: [
          f.Gradient({ colors: ['lime', 'white'] }),
          f.CastsShadow(),
          f.Mask({ node: f.nodes.rect([0, 0, 70, 150]) }),
        ],
      });
      gfx.rect([0, 100, 200, 50], { effect: f.Clip({ x: 100, y: 110, width: 50, height: 30 }) });
      gfx.effect(f.Ambient(), f.Light({ x: 120, y: 60 }), f.Bloom(), f.Vignette());
      gfx.effect(f.Viewport({ x: 150, width: 50, height: 50, cameraX: 125, cameraY: 125, zoom: 0.5 }));
    });
    const points = [
      [50, 60],
      [80, 60],
      [10, 60],
      [125, 125],
      [75, 125],
      [175, 25],
      [175, 44],
      [150, 80],
    ];
    return points.map(([x, y]) => at(Math.round((x * width) / 200), Math.round((y * width) / 200)));
  };
  const expected = (await inPage(scene)).map((color) => near(color, 10));
  const page = await open({ deviceScaleFactor: 1.25 });
  expect(await inPage(scene, undefined, page)).toEqual(expected);
  await page.setViewportSize({ width: 481, height: 500 });
  expect(await inPage(scene, undefined, page)).toEqual(expected);
  await page.close();
});

test('textures are freed once no effect or kept image needs them', async () => {
  const counts = await inPage((f) => {
    const settle = () => {
      for (let i = 0; i < 65; i++) f.renderer.render(f.world);
      return f.textures.size;
    };
    f.draw((gfx) => gfx.effect(f.Vignette()));
    const before = settle();
    f.renderer.addImage('kept', f.blankImage(8, 8));
    f.draw((gfx) => gfx.effect(f.Bloom(), f.Ambient(), f.DrawInto({ image: 'kept', keep: true })));
    const busy = f.textures.size;
    const resting = settle();
    f.renderer.removeImage('kept');
    return [busy, resting, settle()].map((count) => count - before);
  });
  expect(counts[0]).toBeGreaterThan(3);
  expect(counts.slice(1)).toEqual([1, 0]);
});
