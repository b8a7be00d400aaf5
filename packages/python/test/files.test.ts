import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryGame } from '@tickwork/harness';
import { expect, onTestFinished, test } from 'vitest';
import { checkPythonSyntax, readPythonFiles } from '../src/testing/index.ts';

function folderOf(files) {
  const { path, remove } = temporaryGame(files);
  onTestFinished(remove);
  return path;
}

const SOURCE = '# -*- coding: latin-1 -*-\ndef init():\n\treturn "café"\n';

test.each([
  ['UTF-8 with a mark and CRLF', Buffer.from(`\ufeff${SOURCE.replaceAll('\n', '\r\n')}`)],
  ['UTF-16', Buffer.from(`\ufeff${SOURCE}`, 'utf16le')],
  ['the encoding that it declares', Buffer.from(SOURCE, 'latin1')],
])('a file in %s reads as a clean one', (_, bytes) => {
  expect(readPythonFiles(folderOf({ 'run.py': bytes }))).toEqual({ 'run.py': SOURCE });
});

test('only what an import could reach is read', () => {
  const skipped = [
    'build/a.py',
    'static/a.py',
    '.git/a.py',
    'env/a.py',
    'env/pyvenv.cfg',
    'run copy.py',
    '._run.py',
    'notes.txt',
  ];
  const kept = ['run.py', 'foes/build/crab.py', 'größe.py'];
  const files = readPythonFiles(
    folderOf(Object.fromEntries([...skipped, ...kept].map((path) => [path, '']))),
  );
  expect(Object.keys(files).sort()).toEqual(kept.sort());
});

test.each([
  [{ 'game.py': '' }, 'has no run.py'],
  [{ 'run.py': '', 'a/b.py': Buffer.from('\n"café"', 'latin1') }, 'a/b.py: Line 2 is not UTF-8 text'],
  [{ 'run.py': Buffer.alloc(2 ** 24 + 1, 32) }, 'run.py: With it, the game has over 16 MB'],
])('what cannot be read is named: %#', (files, message) => {
  expect(() => readPythonFiles(folderOf(files))).toThrow(message);
});

test('a folder that links to itself ends', () => {
  const folder = folderOf({ 'run.py': '' });
  symlinkSync(folder, join(folder, 'again'), 'junction');
  expect(() => readPythonFiles(folder)).toThrow('more than 16 folders deep');
});

test('syntax is checked without running anything, in the files that imports name', async () => {
  const files = {
    'run.py': 'import foes\n1 / 0',
    'foes/__init__.py': '',
    'tool.py': 'match 1:\n case 1: pass',
  };
  await expect(checkPythonSyntax(files)).resolves.toBeUndefined();
  await expect(checkPythonSyntax({ ...files, 'foes/__init__.py': '\nif' })).rejects.toThrow(
    '"foes/__init__.py", line 2',
  );
});
