/// <reference types="node" />
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { decodeText } from '@tickwork/ecs-core/text';
import { expect, test } from 'vitest';
import type { Catalogue } from './catalogue/catalogue.ts';
import { runScenario } from './scenarios/run.ts';

/** Makes a test of every `.scenario` file in a folder and its subfolders. */
export function testScenarios(folder: string | URL, catalogue?: Catalogue): void {
  const path = typeof folder === 'string' ? folder : fileURLToPath(folder);
  const files = readdirSync(path, { recursive: true, encoding: 'utf8' }).filter((file) =>
    /\.scenario$/i.test(file),
  );
  if (files.length === 0) throw new Error(`There is no .scenario file in ${path}.`);
  for (const file of files.sort()) {
    test(file, () => {
      const { checks, result } = runScenario(decodeText(readFileSync(join(path, file))), catalogue);
      const stated = checks.filter(({ expected }) => expected !== undefined);
      expect(stated, 'The scenario expects nothing').not.toEqual([]);
      const actual = stated.map((check) => [check.subject, check.passed ? check.expected : check.actual]);
      const expected = stated.map((check) => [check.subject, check.expected]);
      expect(Object.fromEntries(actual), result.ok ? undefined : result.message).toEqual(
        Object.fromEntries(expected),
      );
    });
  }
}
