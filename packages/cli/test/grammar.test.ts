import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder, tickwork } from '@tickwork/harness';
import { expect, onTestFinished, test } from 'vitest';

function grammar(contents, ...options) {
  const folder = temporaryFolder();
  onTestFinished(folder.remove);
  writeFileSync(join(folder.path, 'rules.txt'), contents);
  return tickwork(['grammar', 'rules.txt', ...options], folder.path);
}

const SUMS = 'E -> id Rest\r\nRest -> + E | ε\r\n';

test('prints the sets and the tree', async () => {
  const { status, stdout } = await grammar(SUMS, '--parse', 'id + id');
  expect(status).toBe(0);
  expect(stdout).toContain('  Rest  { + ε }');
  expect(stdout).toContain('    Rest\n      "+"\n      E\n        "id"\n        Rest -> ε\n\nAccepted.');
});

test('rejected input exits with 1, from a UTF-16 file too', async () => {
  const { status, stdout } = await grammar(Buffer.from(`\ufeff${SUMS}`, 'utf16le'), '--json', '--parse', '');
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({
    first: { E: ['id'], Rest: ['+', 'ε'] },
    follow: { E: ['$'], Rest: ['$'] },
    conflicts: [],
    accepted: false,
    error: { kind: 'IncompleteParse', position: 0, expected: ['id'] },
  });
});

test('a conflict exits with 1, and is told apart from input that the grammar cannot make', async () => {
  const { status, stdout } = await grammar("S -> a b | a 'c d'", '--parse', "a 'c d'");
  expect(status).toBe(1);
  expect(stdout).toContain('FIRST/FIRST conflict in S on a');
  expect(stdout).toContain("one token of lookahead can't decide");
});

test('a mistake in the file exits with 2 and names the line', async () => {
  const { status, stderr } = await grammar('S -> a\nT = b');
  expect(status).toBe(2);
  expect(stderr).toMatch(/^error: rules.txt: Line 2: "T = b" has no arrow\..*\n$/);
});

test('symbols that are kept together get a warning, and ordinary words get none', async () => {
  const rules = "S -> aSb | (E) | λ | (Term)* | SELECT | Else | id\nE -> TE'\nE' -> x\nTerm -> y";
  const { stdout } = await grammar(rules, '--json', '--no-joined', '--no-ebnf', '--empty', 'ε');
  expect(JSON.parse(stdout).suspicious).toEqual(['aSb', '(E)', 'λ', '(Term)*', "TE'"]);
});

test("a conflict in EBNF is told in the file's own terms, with the flag for the other reading", async () => {
  const { status, stdout } = await grammar('S ::= [ "a" ] "a"', '--parse', 'a a');
  expect(status).toBe(1);
  expect(stdout).toContain('FIRST\n  S  { a }\n\n');
  expect(stdout).toContain(`FIRST/FOLLOW conflict in S on a
  S -> [ "a" ] "a"   (line 1)
  At [ "a" ], the parser could:
    take "a"   (wins)
    skip it`);
  expect(stdout).toContain('is read as EBNF. To read it as terminals, use --no-ebnf.');
  expect(stdout).toContain('Tree\n  S\n    "a"\n    "a"\n\nAccepted.');
});

test('input needs no spaces where the grammar has none, and a doubt qualifies the verdict', async () => {
  const { status, stdout } = await grammar('S->E$\nE->(E)|id #act', '--parse', '((id))$');
  expect(status).toBe(0);
  expect(stdout).toMatch(/Warning: line 2: .*--no-hash-comments.\nThe grammar is LL.*\nThat holds only if/);
});
