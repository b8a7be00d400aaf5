export { checkPythonSyntax } from './check-syntax.ts';
export { readPythonFiles } from './read-files.ts';
