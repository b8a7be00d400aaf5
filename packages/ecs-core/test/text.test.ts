import { expect, test } from 'vitest';
import { decodeText, unknownName } from '../src/text/index.ts';

const TEXT = 'E → ε\nnaïve 🍔\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['a byte-order mark and CRLF', Buffer.from(`\ufeff${TEXT.replaceAll('\n', '\r\n')}`)],
  ['CR', Buffer.from(TEXT.replaceAll('\n', '\r'))],
  ['UTF-16', utf16(`\ufeff${TEXT}`)],
  ['big-endian UTF-16', utf16(`\ufeff${TEXT}`).swap16()],
  ['UTF-16 without a mark', utf16(TEXT)],
])('reads %s', (_, bytes) => {
  expect(decodeText(bytes)).toBe(TEXT);
});

test('names the line of a legacy code page', () => {
  expect(() => decodeText(Buffer.from('a\ncafé', 'latin1'))).toThrow('Line 2 is not UTF-8 text');
});

test('suggests the nearest name, or lists them', () => {
  expect(unknownName('sprite', 'crabb', ['cab', 'crab'])).toBe(
    'Unknown sprite "crabb". Did you mean "crab"?',
  );
  expect(unknownName('key', 'ArrowRight', ['R', 'Right'])).toContain('"Right"?');
  expect(unknownName('sprite', 'zebra', ['cab', 'crab'])).toBe('Unknown sprite "zebra". Known: cab, crab.');
});

test('a stray zero byte is named, not taken for UTF-16', () => {
  expect(() => decodeText(Buffer.from('one\ntwo\0three\n'))).toThrow('Line 2 holds binary data');
});
