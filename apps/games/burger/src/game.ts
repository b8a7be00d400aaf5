import { defineGame } from '@tickwork/engine';
import { particles } from '@tickwork/engine/kit';
import { openKitchen, perform } from './actions.ts';
import { sounds } from './art/sounds.ts';
import { burst } from './diner/crumbs.ts';
import { drawDiner } from './diner/draw.ts';
import { VIEW } from './diner/places.ts';
import { LEVELS } from './levels/levels.ts';
import { Progress, Unsaved } from './progress/progress.ts';
import { runService } from './service/service.ts';
import { Command, type State } from './state.ts';

export default defineGame<State>({
  name: 'burger',
  view: VIEW,
  background: '#2b1b2e',
  assets: { sounds },
  saves: [Progress],
  plugins: [particles()],
  init({ world, audio }) {
    audio.muted = world.resource(Progress).muted;
    return { screen: 'map', kitchen: openKitchen(LEVELS[0], world), notice: '' };
  },
  event(state, event, { world, audio }) {
    if (event.type === 'saveChanged') audio.muted = world.resource(Progress).muted;
    if (event.type === 'saveProblem') {
      state.notice = event.message;
      if (event.problem !== 'damaged' && event.problem !== 'otherTab')
        world.setResource(Unsaved, event.message);
    }
    if (event.type === 'saveMended') {
      state.notice = '';
      world.setResource(Unsaved, '');
    }
  },
  update(state, context) {
    const { world, random } = context;
    for (const action of world.read(Command)) perform(state, action, context);
    if (state.kitchen.service) runService(state.kitchen, state.kitchen.service, context);
    if (state.screen === 'ending' && world.ticks % 50 === 0) {
      burst(world, 'confetti', [random.int(20, VIEW.width - 20), 50]);
    }
  },
  draw: drawDiner,
});
