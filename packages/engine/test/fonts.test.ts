import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { repositoryRoot, temporaryFolder } from '@tickwork/harness';
import { afterAll, expect, test } from 'vitest';
import { bundles, defineGame, loadBundle } from '../src/index.ts';
import { headless } from '../src/testing/index.ts';
import { bitmapFont, gridFont, markup, measuredFont, measureText, richText } from '../src/text.ts';

const folder = temporaryFolder();
afterAll(() => folder.remove());
mkdirSync(join(folder.path, 'fonts'));
copyFileSync(join(import.meta.dirname, 'fixtures/maps/layers.png'), join(folder.path, 'fonts/my page.png'));
const NUNITO = join(
  repositoryRoot,
  'packages/render/node_modules/@fontsource/nunito/files/nunito-latin-600-normal',
);
for (const kind of ['woff', 'woff2']) copyFileSync(`${NUNITO}.${kind}`, join(folder.path, `nunito.${kind}`));

const TEXT = `info face="My page char" size=-8 padding=0,0,0,0
common lineHeight=10 base=8 pages=1 packed=0
page id=0 file="my page.png"
chars count=3
char id=65   x=0 y=0 width=5 height=8 xoffset=0 yoffset=1 xadvance=6 page=0
char id=34 letter=""" x=0 y=0 width=1 height=8 xoffset=0 yoffset=1 xadvance=2 page=0
char id=86   x=6 y=0 width=5 height=8 xoffset=0 yoffset=1 xadvance=7 page=0
kernings count=1
kerning first=65 second=86 amount=-2
`;
const XML = `<?xml version="1.0"?><font><info face='a' size='8'/><common lineHeight="10"/>
<pages><page id="0" file=".\\my page.png"/></pages><chars count="3"><!-- <char id="65" xadvance="99"/> -->
<char id="65" x="0" y="0" width="5" height="8" xadvance="6"/><char letter=">" id="34" x="0" y="0"
  width="1" height="8" xadvance="2"></char><char id="86" x="6" y="0" width="5" height="8" xadvance="7"/>
</chars><kernings><kerning first="65" second="86" amount="-2"/></kernings></font>`;

const start = (font) =>
  headless(defineGame({ assets: { fonts: { own: font } } }), { staticFolder: folder.path });
function startWithFile(contents) {
  writeFileSync(join(folder.path, 'fonts/a.fnt'), contents);
  return start(bitmapFont('fonts/a.fnt'));
}

test.each([
  ['text', TEXT],
  ['XML', XML],
  [
    'a byte-order mark, CRLF, tabs and blank lines',
    `\ufeff${TEXT.replaceAll('\n', ' \r\n\r\n\t').replaceAll(' x', '\tx')}`,
  ],
  ['UTF-16', Buffer.from(`\ufeff${XML}`, 'utf16le')],
  ['capitals', TEXT.toUpperCase().replace('"MY PAGE.PNG', '"my page.png')],
])('reads BMFont as %s', async (_, contents) => {
  const { world } = await startWithFile(contents);
  expect(measureText(world, 'AV"\nVA', { font: 'own', size: 16 })).toEqual({
    width: 26,
    height: 40,
    lines: ['AV"', 'VA'],
    letters: 6,
  });
});

test.each([
  [TEXT.replace('xadvance=7', 'xadvance=seven'), 'the char on line 7 has xadvance="seven"'],
  [TEXT.replace('x=6', 'x=6000'), 'its letter "V" lies outside my page.png'],
  [TEXT.replace('my page.png', 'my Page.png'), 'Did you mean "fonts/my page.png"?'],
  [TEXT.replace('packed=0', 'packed=1'), 'Export them unpacked'],
  ['BMF\x03\0\0', 'binary form'],
  ['{"chars":[]}', 'static/fonts/a.fnt: it has no lineHeight'],
])('explains a bad BMFont file (%#)', (contents, message) =>
  expect(startWithFile(contents)).rejects.toThrow(message),
);

test('says which function a font needs', async () => {
  await expect(start('a.fnt')).rejects.toThrow("needs bitmapFont('a.fnt')");
  await expect(start(measuredFont('nunito.woff2'))).rejects.toThrow('a TTF, OTF or WOFF');
  await expect(start(measuredFont('fonts/my page.png'))).rejects.toThrow("isn't a whole TTF");
});

test('a grid font has its advances, in a bundle too, and needs a cell for each character', async () => {
  const image = { width: 12, height: 16, data: new Uint8ClampedArray(768) };
  const cells = { cellWidth: 6, cellHeight: 8 };
  const own = gridFont(image, { ...cells, characters: 'A\nIB', advances: { I: 2 } });
  const run = await headless(
    defineGame({
      plugins: [bundles({ level: { fonts: { own } } })],
      init: ({ world }) => loadBundle(world, 'level'),
    }),
  );
  expect(measureText(run.tick(3).world, markup('AI [b]b[/b]'), { font: 'own' })).toMatchObject({
    width: 21,
    height: 8,
  });
  await expect(start(gridFont(image, { ...cells, characters: 'ABCDE' }))).rejects.toThrow(
    'leaves none for "E"',
  );
});

test("the default font's table holds the widths of its file", async () => {
  const { world } = await start(measuredFont('nunito.woff'));
  for (const letter of [...Array.from({ length: 95 }, (_, i) => String.fromCharCode(32 + i)), ...'ßÆœ€—“…éÜ'])
    expect(measureText(world, letter).width, letter).toBe(measureText(world, letter, { font: 'own' }).width);
});

test('a headless run names an unknown icon', async () => {
  const run = await headless(
    defineGame({ draw: (_, gfx) => gfx.node(richText(markup('[icon=coin]'), [0, 0])) }),
  );
  expect(() => run.draws()).toThrow('Unknown sprite "coin"');
});
