import { effectSupport } from '../../effect-support.ts';
import { PassRunner } from '../../webgl/effects/pass-runner.ts';
import { Composer } from './composer.ts';

export function installEffects(): void {
  effectSupport.Composer = Composer;
  effectSupport.PassRunner = PassRunner;
}
