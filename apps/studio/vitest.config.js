import { mergeConfig } from 'vitest/config';
import { built } from '../../vitest.shared.js';

// Each file has a browser of its own, and software WebGL takes every core that it finds.
export default mergeConfig(built, { test: { fileParallelism: false } });
