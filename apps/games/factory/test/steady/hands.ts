// A player's actions, each with the mouse or a panel's command, and each taking a stated time.
import { TICKS_PER_SECOND } from '@tickwork/sim';
import { technologies } from '../../src/data/research.ts';
import { boundsOfAll } from '../../src/play/areas.ts';
import { researchStatus } from '../../src/play/economy.ts';
import { ghostOf } from '../../src/play/ghost.ts';
import { Tools } from '../../src/play/state.ts';
import { stockLimit, upgradeStatus } from '../../src/play/upgrading.ts';
import { newPlayer } from '../player.ts';

/** A placing action is a click, a drag or a paste that builds. Choosing, copying, removing and researching are the others. */
export const SECONDS = { placing: 12, other: 5, readingGoal: 45, planningModule: 45 };

/** Game time is what is measured, and it passes in the same way at any speed. */
const SPEED = 16;
const PATIENCE_MINUTES = 40;

const middleOf = ({ x, y }) => ({ x: x + 0.5, y: y + 0.5 });

export async function newHands(planet, onGoal) {
  const player = await newPlayer();
  const { run, world, order, onScreen, factory, progress } = player;
  const tools = () => world.resource(Tools);
  const seconds = () => factory.ticks / TICKS_PER_SECOND;
  const tally = { placings: 0, others: 0, waited: { stock: 0, science: 0, flow: 0 } };
  order('newGame', planet, false);
  order('speed', SPEED);

  let goal = 0;
  /** The second of game time by which all that was begun is done. The ticks that an action takes count towards it. */
  let due = 0;
  function pass(duration) {
    for (due += duration; seconds() < due; run.tick()) {
      if (tools().dialog) order('dialog');
      if (goal === progress().goal) continue;
      onGoal(goal++);
      due += SECONDS.readingGoal;
    }
  }

  function waitUntil(reason, isDone, what = isDone) {
    for (let waited = 0; !isDone(); waited += 2) {
      if (waited > PATIENCE_MINUTES * 60) throw new Error(`At goal ${goal + 1}, waited in vain for ${what}`);
      pass(2);
      tally.waited[reason] += 2;
    }
  }

  function command(...words) {
    tally.others++;
    pass(SECONDS.other);
    order(...words);
  }

  function research(id) {
    if (researchStatus(world, id) === 'done') return;
    technologies[id].needs.forEach(research);
    waitUntil('science', () => researchStatus(world, id) === 'ready', id);
    command('research', id);
  }

  function upgrade(id) {
    waitUntil('science', () => upgradeStatus(world, id) === 'ready', id);
    command('upgrade', id);
  }

  /** Presses at the first point, and moves through the others. The view follows the pointer. */
  function press([first, ...rest]) {
    order('look', first);
    run.moveMouse(onScreen(first.x, first.y)).mouseDown().tick();
    for (const { x, y } of rest) {
      order('look', { x: x + 0.125, y });
      run.moveMouse(onScreen(x, y)).tick();
    }
  }

  function box(mode, { x, y, width, height }) {
    command('mode', mode);
    press(
      [
        { x, y },
        { x: x + width - 1, y: y + height - 1 },
      ].map(middleOf),
    );
    run.mouseUp().tick();
  }

  /** Saves up for what the ghost lacks, with more storage if the Hub can't hold that much. */
  function saveUp(message) {
    const [, name, count] = message.match(/^(.+): you need (\d+) more/);
    const item = name.toLowerCase().replace(' ', '_');
    const price = (progress().stock[item] ?? 0) + Number(count);
    while (stockLimit(world) < price) upgrade('storage');
    waitUntil('stock', () => progress().stock[item] >= price, message);
  }

  /** Builds with the first of some strokes whose ghost suits, and returns what that laid. */
  function build(takeInHand, strokes, suits = () => true) {
    tally.placings++;
    pass(SECONDS.placing);
    const faults = [];
    for (const stroke of strokes) {
      for (;;) {
        takeInHand();
        if (tools().held.length === 0) throw new Error(`At goal ${goal + 1}: ${player.notice()}`);
        press(stroke());
        const { parts, problem } = ghostOf(world);
        const isSuited = parts.length > 0 && suits(parts);
        if (!isSuited || problem) order('mode', 'hand');
        run.mouseUp().tick();
        order('mode', 'hand');
        if (isSuited && !problem) return parts;
        if (isSuited && /you need/.test(problem.message)) saveUp(problem.message);
        else if (faults.push(`${JSON.stringify(stroke())}: ${problem?.message ?? 'unsuited'}`)) break;
      }
    }
    throw new Error(`At goal ${goal + 1}, nothing could be built: ${faults.slice(0, 3).join('\n')}`);
  }

  /** Puts what is held on a tile, and with a count drags a row of it to the east or the south. */
  function put(takeInHand, { x, y }, count = 1, axis = 'x') {
    const stroke = () => {
      const { width, height } = boundsOfAll(tools().held);
      const first = { x: x + width / 2, y: y + height / 2 };
      const length = (count - 1) * (axis === 'x' ? width : height);
      return count > 1 ? [first, { ...first, [axis]: first[axis] + length }] : [first];
    };
    return build(takeInHand, [stroke]);
  }

  function place({ type, x, y, rotation = 0, module, exit, recipe, item }, count = 1, axis = 'x') {
    const takeInHand = () => {
      order(...(module ? ['holdModule', module.id] : ['hold', type]));
      if (rotation) order('rotate', rotation);
    };
    const parts = put(takeInHand, { x, y }, count, axis);
    const settings = Object.entries({ exit, recipe, item }).filter(([, value]) => value);
    if (settings.length > 0) command('alter', { x, y }, Object.fromEntries(settings));
    return parts;
  }

  /** Copies what is in an area, and pastes it from a tile. */
  function repeat(area, tile, count, axis = 'x') {
    box('select', area);
    command('copy');
    return put(() => order('paste'), tile, count, axis);
  }

  /** Drags a belt through the tiles of the first of some ways that suits. */
  function drag(type, ways, suits) {
    return build(
      () => order('hold', type),
      ways.map((tiles) => () => tiles.map(middleOf)),
      suits,
    );
  }

  function remove(area) {
    box('delete', area);
    order('mode', 'hand');
  }

  function makeModule(name) {
    command('makeModule', name);
    // Measuring takes real time, whatever the speed.
    order('speed', 1);
    const before = seconds();
    run.until(() => tools().held.length > 0 || player.draft().error, 20_000);
    tally.waited.flow += seconds() - before;
    due += seconds() - before;
    if (player.draft().error) throw new Error(`${name}: ${JSON.stringify(player.draft().error)}`);
    const [{ module }] = tools().held;
    order('speed', SPEED);
    order('mode', 'hand');
    return module;
  }

  function fold({ id }) {
    command('fold', id);
    const [{ module }] = tools().held;
    order('mode', 'hand');
    return module;
  }

  /** Waits until so many goals are done. */
  const reach = (count) => waitUntil('flow', () => goal >= count, `goal ${count}`);

  pass(SECONDS.readingGoal);
  return {
    ...player,
    tally,
    seconds,
    pass,
    waitUntil,
    reach,
    command,
    research,
    upgrade,
    place,
    repeat,
    drag,
    remove,
    makeModule,
    fold,
  };
}
