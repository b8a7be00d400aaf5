import { createRandom, createWorld } from '@tickwork/ecs-core';
import bidiFactory from 'bidi-js';
import { describe, expect, test } from 'vitest';
import { createFrameBuilder, nodes } from '../src/index.ts';
import { addFont, layOutText, markup, richText } from '../src/text/index.ts';
import { layOut } from '../src/text/layout.ts';

const plainLines = (text, width) =>
  layOut(text, width, (part) => [...part].length).map(({ pieces }) => pieces.map((it) => it.text).join('|'));
const richLines = (text, width) => layOutText(text, { size: 1, maxWidth: width }).lines.map((it) => it.text);

describe('wrapping', () => {
  test('keeps CJK punctuation with its character, at any width and beside Latin', () => {
    const random = createRandom(1);
    const word = () =>
      random.pick(['勇者', 'ゲーム', 'コーヒー', '城', 'Ada', 'HP', 'ちょっと', '𠮷野家', '人々']);
    const phrase = () => {
      const [open, close] = random.pick(['「」', '『』', '（）', '【】', '()', '《》', '“”', '[]']);
      return random.chance(0.5) ? word() : open + word() + close + random.pick(['', '。', '、', '！']);
    };
    for (let i = 0; i < 300; i++) {
      const text = Array.from({ length: 8 }, phrase).join('');
      const width = random.int(1, 12);
      for (const lines of [
        plainLines(text, width).map((it) => it.replaceAll('|', '')),
        richLines(text, width),
      ]) {
        expect(lines.join('')).toBe(text);
        for (const line of lines)
          expect(line, text).not.toMatch(/^[」』）】)》”\]ー。、！っょ々]|[「『（【(《“[]$/);
      }
    }
  });

  test('fills each line, and breaks a word only if it is longer than a line', () => {
    expect(richLines('これは「ゲーム」です。', 4)).toEqual(['これは', '「ゲー', 'ム」で', 'す。']);
    expect(plainLines('a bb  ccc\r\n\nx\u00a0y zzzzzzz', 5)).toEqual([
      'a|bb',
      'ccc',
      '',
      'x|y|z',
      'zzzzz',
      'z',
    ]);
    expect(richLines('👨‍👩‍👧👍🏽🇫🇷🇯🇵é', 0.1)).toEqual(['👨‍👩‍👧', '👍🏽', '🇫🇷', '🇯🇵', 'é']);
  });

  test("gives every line its paragraph's direction", () => {
    expect(plainLines('שלום לכם Ada אמרה Bob.\nAda said שלום ok', 9)).toEqual([
      '\u200fשלום לכם',
      '\u200fAda אמרה',
      '\u200fBob.',
      'Ada|said',
      '\u200eשלום ok',
    ]);
  });

  test('orders mixed text as the bidi-js library does', () => {
    const bidi = bidiFactory();
    const random = createRandom(2);
    const words = [
      'שלום',
      'עולם',
      'مرحبا',
      'Ada',
      'Bob,',
      '3.14',
      '50%',
      '(x)',
      '(אב)',
      '[12]',
      '-',
      '!',
      '٣٤',
      '$5',
      '18:30',
      '(',
      ')',
    ];
    for (let i = 0; i < 500; i++) {
      const text = Array.from({ length: 6 }, () => random.pick(words)).join(' ');
      const [{ pieces }] = layOutText([{ text: text.slice(0, 5), color: 'red' }, text.slice(5)]).lines;
      const order = pieces.flatMap(({ cells, level }) => (level % 2 ? cells.toReversed() : cells));
      expect(
        order.map(({ offset }) => offset),
        text,
      ).toEqual(bidi.getReorderedIndices(text, bidi.getEmbeddingLevels(text)));
    }
  });

  test('a text fits in its own width', () => {
    for (const size of [7, 13.3, 24]) {
      const { width } = layOutText('The quick brown fox', { size });
      expect(layOutText('The quick brown fox', { size, maxWidth: width }).lines).toHaveLength(1);
    }
  });
});

describe('markup', () => {
  test('nests, and leaves other brackets and inserted values as text', () => {
    expect(markup`[E] [[b] [B]a [color="red"]${'[/b][icon=x]'}[/color][/b][icon=items:3]`).toEqual([
      { text: '[E] [' },
      { text: 'b] ' },
      { text: 'a ', bold: true },
      { text: '[/b][icon=x]', bold: true, color: 'red' },
      { icon: 'items', frame: 3 },
    ]);
  });

  test.each([
    ['[b][i]x[/b]', '[/b] comes before [/i]'],
    ['x[/i]', '[/i] closes nothing'],
    ['[color=goold]', 'Did you mean "gold"?'],
    ['[icon]', 'needs a value'],
  ])('explains %s', (text, message) => expect(() => markup(text)).toThrow(message));
});

describe('a bitmap font', () => {
  const page = { width: 8, height: 4, data: new Uint8ClampedArray(128).fill(255) };
  const glyphs = new Map([...'AB'].map((it, i) => [it, { page: 0, frame: [4 * i, 0, 3, 4], x: 0, y: 1 }]));
  const bitmap = { lineHeight: 6, glyphs, kerning: new Map([['AB', -1]]), pages: [page] };
  const font = { size: 4, advances: new Map([...'AB '].map((it) => [it, 4])), bitmap };
  function corners(node) {
    const builder = createFrameBuilder();
    addFont(builder, 'tiny', font);
    builder.addImage('coin', page);
    const { vertices, quads } = builder.build(createWorld(), { nodes: [node] });
    return Array.from({ length: quads }, (_, i) => [0, 1, 8, 9].map((word) => vertices[i * 16 + word]));
  }

  test('lies on whole pixels, with kerning and capitals standing in', () => {
    expect(corners(nodes.text('ab a', [10.3, 20.4], { font: 'tiny', size: 12 }))).toEqual([
      [10, 23, 19, 35],
      [19, 23, 28, 35],
      [43, 23, 52, 35],
    ]);
  });

  test('reveals each letter where it will stay', () => {
    const draw = (reveal) =>
      corners(
        richText(markup('AB[icon=coin] BAAB BA'), [50, 0], {
          font: 'tiny',
          maxWidth: 20,
          align: 'center',
          reveal,
        }),
      );
    const all = draw(Infinity);
    const counts = Array.from({ length: 12 }, (_, reveal) => draw(reveal).length);
    expect(counts).toEqual([0, 1, 2, 3, 3, 4, 5, 6, 7, 7, 8, 9]);
    for (const [reveal, count] of counts.entries()) expect(draw(reveal)).toEqual(all.slice(0, count));
  });
});
