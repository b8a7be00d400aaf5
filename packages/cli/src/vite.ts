export { missingPackages } from './dependencies/missing-packages.ts';
export { portableMath } from './math/plugin.ts';
