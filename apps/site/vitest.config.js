import { mergeConfig } from 'vitest/config';
import { built } from '../../vitest.shared.js';
import { forThePage } from './generator/for-the-page.ts';

export default mergeConfig(built, { plugins: [forThePage()] });
