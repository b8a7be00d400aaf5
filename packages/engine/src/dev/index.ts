// The development tools. `tickwork dev` adds them to a page, and a build leaves them out.
export { type DevelopmentTools, develop } from './develop.ts';
