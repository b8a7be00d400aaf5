import type { GameGfx, World } from '@tickwork/engine';
import { Battle, Enemy } from './components.ts';
import { currentWave, WAVES } from './enemies.ts';

function drawWaveHealth(gfx: GameGfx, world: World): void {
  const { ships, health, color } = currentWave(world);
  let healthLeft = 0;
  for (const ship of world.query(Enemy)) healthLeft += world.get(ship, Enemy).health;
  const share = healthLeft / (ships * health);
  gfx.rect([0, 0, 800 * share, 5], { color });
}

export function drawHud(gfx: GameGfx, world: World): void {
  const { wave, score, shields } = world.resource(Battle);
  gfx.group({ screen: true }, () => {
    drawWaveHealth(gfx, world);
    gfx.text(`Wave ${wave} of ${WAVES.length}`, [16, 16], { size: 20 });
    gfx.text(score, [784, 16], { size: 20, align: 'right' });
    for (let i = 0; i < shields; i++) gfx.circle([24 + i * 22, 576], 7, { color: '#4cc9f0' });
  });
}
