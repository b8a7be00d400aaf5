import { testScenarios } from '../src/vitest.ts';

testScenarios(new URL('./scenarios', import.meta.url));
