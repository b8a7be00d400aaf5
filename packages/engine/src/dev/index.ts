// The development tools. `tickwork dev` adds them to a page, and a build leaves them out.
export { verifyReplay } from '../replay/verify.ts';
export { type DevelopmentTools, develop } from './develop.ts';
