import names from 'color-name';
import { expect, test } from 'vitest';
import { packColor } from '../src/index.ts';

test('knows every colour that CSS names', () => {
  for (const [name, [red, green, blue]] of Object.entries(names))
    expect(packColor(name), name).toBe((red << 16) | (green << 8) | blue);
});
