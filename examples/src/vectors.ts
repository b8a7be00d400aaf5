// Vectors and data: birds ride a wind of noise and turn towards the pointer. Their numbers come from a JSON file.
import { approachAngle, defineGame, jsonFile, noise, readData, vec, wrap } from '@tickwork/engine';

const flock = jsonFile<{ birds: number; speed: number; turn: number; colors: string[] }>('flock.json');

export default defineGame({
  background: '#1b2030',
  assets: { data: { flock } },
  init({ world, random }) {
    const bird = () => ({ at: [random.range(0, 800), random.range(0, 600)], heading: random.range(0, 360) });
    return Array.from({ length: readData(world, flock).birds }, bird);
  },
  update(birds, { world, mouse, time }) {
    const { speed, turn } = readData(world, flock);
    for (const bird of birds) {
      const wind = noise([bird.at[0] / 300, bird.at[1] / 300, time.elapsedMs / 4000]) * 180;
      const toPointer = vec.subtract([mouse.x, mouse.y], bird.at);
      const isLured = mouse.inside && vec.length(toPointer) < 200;
      bird.heading = approachAngle(bird.heading, isLured ? vec.angle(toPointer) : wind, turn);
      const [x, y] = vec.add(bird.at, vec.fromAngle(bird.heading, speed));
      bird.at = [wrap(x, 0, 800), wrap(y, 0, 600)];
    }
  },
  draw(birds, gfx, { world }) {
    const { colors } = readData(world, flock);
    for (const [i, { at, heading }] of birds.entries()) {
      const corner = (angle: number, length: number) => vec.add(at, vec.fromAngle(heading + angle, length));
      gfx.triangle(corner(0, 12), corner(140, 8), corner(-140, 8), { color: colors[i % colors.length] });
    }
  },
});
