export { type PythonFiles, pythonGame } from './python-game.ts';
