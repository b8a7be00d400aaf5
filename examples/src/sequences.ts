// Sequences: a cutscene reads from top to bottom, and can be rewound. Click to go on, or on an answer.
import { defineGame, type Entity, Shape, Transform } from '@tickwork/engine';
import {
  act,
  answer,
  currentSpeech,
  fadeIn,
  fadeOut,
  perform,
  say,
  sequence,
  sequences,
  startSequence,
  together,
  tween,
  tweens,
  wait,
  walk,
} from '@tickwork/engine/kit';

const newState = () => ({ nights: 0, sun: { at: [160, 300], color: '#ff8c42' } });
type State = ReturnType<typeof newState>;

function* sleep() {
  yield* fadeOut();
  const nights = yield* act((state: State) => ++state.nights);
  yield* say(`Night ${nights} goes by.`, { ticks: 70 });
  yield* fadeIn();
}

function* visitInn(guest: Entity, keeper: Entity) {
  yield* together(walk(guest, [350, 370], { speed: 240 }), walk(keeper, [450, 370], { speed: 160 }));
  yield* wait(15);
  const reply = yield* say('A bed for the night?', { speaker: 'Keeper', choices: ['Yes', 'No'] });
  if (reply === 'Yes') yield* sleep();
  else yield* say('Mind the wolves, then.', { speaker: 'Keeper' });
  yield* perform(({ sun }: State, { world }) =>
    tween(world, sun, [
      { to: { at: [400, 90], color: '#fff3b0' }, ticks: 40 },
      { to: newState().sun, ticks: 40 },
    ]),
  );
  yield* together(walk(guest, [-30, 370], { speed: 240 }), walk(keeper, [650, 370], { speed: 160 }));
}

const inn = sequence('inn', visitInn, { repeat: Infinity });

export default defineGame({
  background: '#7fb8e0',
  plugins: [sequences(inn), tweens()],
  init: newState,
  onload(_, { world }) {
    const person = (x: number, color: string) =>
      world.spawn(Transform({ x, y: 370, z: 1 }), Shape({ width: 36, height: 60, cornerRadius: 16, color }));
    startSequence(world, inn, person(-30, '#ffd166'), person(650, '#8a4fbf'));
  },
  update(_, { world, mouse }) {
    if (mouse.pressed('Left')) answer(world, mouse.x < 400 ? 0 : 1);
  },
  draw({ sun }, gfx, { world }) {
    gfx.circle(sun.at, 44, { color: sun.color });
    gfx.rect([0, 400, 800, 200], { color: '#4f8a4b' });
    gfx.rect([580, 260, 180, 140], { color: '#e8d5b0' });
    gfx.triangle([560, 260], [780, 260], [670, 170], { color: '#a8483a' });
    const speech = currentSpeech(world);
    if (!speech) return;
    gfx.group({ screen: true }, () => {
      gfx.rect([100, 440, 600, 140], { color: '#1b2030', cornerRadius: 14 });
      gfx.text(speech.speaker ?? '', [124, 450], { size: 18, color: '#c9a6f0' });
      gfx.text(speech.text.slice(0, speech.ticks), [124, 478]);
      for (const [i, choice] of speech.choices.entries())
        gfx.text(choice, [300 + i * 200, 530], { align: 'center', color: '#ffd166' });
    });
  },
});
