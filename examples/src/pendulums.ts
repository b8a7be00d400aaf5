// Pendulums: two that start a thousandth of a radian apart soon disagree, yet each swings alike in every browser.
import { defineGame, type Point, toDegrees, vec } from '@tickwork/engine';

const PIVOT = [400, 270];
const STEP_SECONDS = 1 / 1200;

function hang(color: string, angle: number) {
  return { color, upper: angle, lower: angle, upperSpeed: 0, lowerSpeed: 0, trail: [] as Point[] };
}
type Pendulum = ReturnType<typeof hang>;

/** One step of a double pendulum, whose two arms and two weights are equal. */
function swing(pendulum: Pendulum): void {
  const { upper, lower, upperSpeed, lowerSpeed } = pendulum;
  const sin = Math.sin(upper - lower);
  const cos = Math.cos(upper - lower);
  const upperPull = -(lowerSpeed ** 2) * sin - 20 * Math.sin(upper);
  const lowerPull = upperSpeed ** 2 * sin - 10 * Math.sin(lower);
  pendulum.upperSpeed += ((upperPull - lowerPull * cos) / (2 - cos ** 2)) * STEP_SECONDS;
  pendulum.lowerSpeed += ((2 * lowerPull - upperPull * cos) / (2 - cos ** 2)) * STEP_SECONDS;
  pendulum.upper += pendulum.upperSpeed * STEP_SECONDS;
  pendulum.lower += pendulum.lowerSpeed * STEP_SECONDS;
}

const armFrom = (start: Point, angle: number): Point =>
  vec.add(start, vec.fromAngle(90 - toDegrees(angle), 125));

export default defineGame({
  background: '#10131f',
  init: () => ({ pendulums: [hang('#4cc9f0', 2.901), hang('#ffc857', 2.9)], reading: '…' }),
  update(state, { world }) {
    for (const pendulum of state.pendulums) {
      for (let step = 0; step < 20; step++) swing(pendulum);
      const tip = armFrom(armFrom(PIVOT, pendulum.upper), pendulum.lower);
      pendulum.trail = [tip, ...pendulum.trail.slice(0, 90)];
    }
    if (world.ticks === 300) state.reading = String(state.pendulums[1].lower);
  },
  draw({ pendulums, reading }, gfx) {
    for (const { color, upper, lower, trail } of pendulums) {
      const elbow = armFrom(PIVOT, upper);
      for (const [age, point] of trail.entries()) gfx.circle(point, 9 - age / 11, { color, opacity: 0.6 });
      gfx.line(PIVOT, elbow, { color, thickness: 5 });
      gfx.line(elbow, armFrom(elbow, lower), { color, thickness: 5 });
    }
    gfx.text(`The yellow angle at tick 300: ${reading}`, [24, 550]);
  },
});
