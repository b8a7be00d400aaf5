export { portableMath } from './math/plugin.ts';
