import { describe } from 'vitest';
import { useBrowser } from './page/driving.ts';

// One file, so that they share a browser: starting one takes longer than most of the tests.
useBrowser();
for (const name of ['generate', 'paint', 'opening-and-exporting', 'touch', 'saving', 'game'])
  describe(name, () => import(`./page/${name}.ts`));
