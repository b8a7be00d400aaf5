import { mergeConfig } from 'vitest/config';
import shared from '../../vitest.shared.js';

// Loading the file libraries again for each test file would take longer than the tests do.
export default mergeConfig(shared, { test: { isolate: false } });
