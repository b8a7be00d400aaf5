import { mergeConfig } from 'vitest/config';
import shared from '../vitest.shared.js';

// The templates, to which `src/` has links, keep their tests beside their code.
export default mergeConfig(shared, { test: { include: ['src/*/*.test.ts'] } });
