// An exhaustive search for cards that pass a level within limits. It writes cards only as far as the chef needs
// them to serve sample burgers, and tries every way. Any solution serves those samples, so none is missed.
import { parse, recognise } from '@tickwork/grammar';
import { grammarOf } from '../src/cards/cards.ts';
import { inspect } from '../src/service/inspector.ts';

const END = 'end';
const SAMPLES = 40;

const isLetter = (piece) => piece.length === 1;

function samplesOf({ solution, orders, ingredients }) {
  const menu = grammarOf(solution);
  const canFollow = (start, item) =>
    item === END ? parse(menu, start).accepted : recognise(menu, [...start, item]).position > start.length;
  const nexts = [...ingredients, END];
  const tickets = orders.filter(({ onMenu }) => onMenu).map(({ burger }) => burger);
  tickets.sort((a, b) => a.length - b.length);
  const [good, starts] = [[...tickets], [[]]];
  for (const start of starts) {
    if (good.length >= SAMPLES) break;
    if (canFollow(start, END)) good.push(start);
    starts.push(...ingredients.filter((item) => canFollow(start, item)).map((item) => [...start, item]));
  }
  const bad = new Map();
  let widestChoice = 1;
  // Wherever the menu allows two layers the chef must pick up a card, and so he must at the start.
  const picks = good.map((burger, sample) =>
    [...burger, END].map((_, layer) => {
      const start = burger.slice(0, layer);
      const wrong = nexts.filter((item) => !canFollow(start, item));
      widestChoice = Math.max(widestChoice, nexts.length - wrong.length);
      for (const item of wrong) bad.set([...start, item].join(), [...start, item]);
      return Number(sample < tickets.length && (layer === 0 || nexts.length - wrong.length > 1));
    }),
  );
  const least = tickets.flat().length + picks.flat().reduce((sum, pick) => sum + pick, 0);
  return { good, bad: [...bad.values()], picks, least, widestChoice, ticketCount: tickets.length };
}

function isLooping(frame, letter, layer) {
  for (let each = frame; each?.layer === layer; each = each.caller)
    if (each.card.head === letter) return true;
  return false;
}

/** Whether the choices made so far already take the last item of `layers`, which is off the menu. */
function takes(layers, table) {
  let frame = { card: { body: ['S'] }, slot: 0 };
  let layer = 0;
  while (frame && layer < layers.length) {
    const piece = frame.card.body[frame.slot++];
    if (!piece) {
      if (frame.card.unfinished) return false;
      frame = frame.caller;
    } else if (isLetter(piece)) {
      const card = table[piece][layers[layer]];
      if (!card || isLooping(frame, piece, layer)) return false;
      frame = { card, slot: 0, layer, caller: frame };
    } else if (piece !== layers[layer++]) return false;
  }
  return layer === layers.length || layers[layer] === END;
}

/**
 * `found` holds cards that pass within the limits. Otherwise `proved` says that there are none, since
 * no cards got through the samples.
 */
export function search(level, limits) {
  const { good, bad, picks, least, widestChoice, ticketCount } = samplesOf(level);
  const most = { cards: level.room.cards, pieces: Infinity, steps: Infinity, ...limits };
  const table = Object.fromEntries(level.letters.map((letter) => [letter, {}]));
  const cards = [];
  // Each letter takes a card, and a choice of n layers takes n - 1 more. Each ingredient takes a piece.
  const letters = level.letters.slice(0, most.cards - widestChoice + 1);
  const unplaced = () =>
    level.ingredients.filter((item) => !cards.some(({ body }) => body.includes(item))).length;
  let [pieces, lettersUsed, proved] = [0, 1, true];

  function begin(sample, steps) {
    if (sample > 0 && bad.some((layers) => takes(layers, table))) return undefined;
    if (sample < good.length) return cook(sample, 0, { card: { body: ['S'] }, slot: 0 }, steps, false);
    const found = cards.map(({ head, body }) => ({ head, body: [...body] }));
    if (inspect(found, level.solution).verdict === 'pass') return found;
    proved = false;
    return undefined;
  }

  function write(card, next, goOn) {
    card.unfinished = false;
    let found = goOn();
    card.unfinished = true;
    if (card.body.length === level.room.slots || pieces === most.pieces) return found;
    const used = lettersUsed;
    for (const piece of [...(next === END ? [] : [next]), ...letters.slice(0, used + 1)]) {
      if (found) break;
      lettersUsed = piece === level.letters[used] ? used + 1 : used;
      card.body.push(piece);
      pieces++;
      if (pieces + unplaced() <= most.pieces) found = goOn();
      pieces--;
      card.body.pop();
    }
    lettersUsed = used;
    return found;
  }

  function choose(letter, next, goOn) {
    const own = cards.filter(({ head }) => head === letter);
    const forced = own.find(({ body }) => body[0] === next);
    let found;
    for (const card of forced ? [forced] : own) {
      table[letter][next] = card;
      found ??= goOn();
    }
    if (!found && !forced && cards.length < most.cards) {
      table[letter][next] = { head: letter, body: [], unfinished: true };
      cards.push(table[letter][next]);
      found = goOn();
      cards.pop();
    }
    table[letter][next] = undefined;
    return found;
  }

  /** `steps` is the least that these cards can still come to. */
  function cook(sample, layer, frame, steps, hasPicked) {
    while (frame) {
      const next = good[sample][layer] ?? END;
      const piece = frame.card.body[frame.slot];
      if (piece ? isLetter(piece) && !table[piece][next] : frame.card.unfinished) {
        const goOn = () => cook(sample, layer, frame, steps, hasPicked);
        return piece ? choose(piece, next, goOn) : write(frame.card, next, goOn);
      }
      if (!piece) {
        frame = frame.caller;
        continue;
      }
      frame = { card: frame.card, slot: frame.slot + 1, layer: frame.layer, caller: frame.caller };
      if (isLetter(piece)) {
        if (sample < ticketCount && (hasPicked || !picks[sample][layer])) steps++;
        if (steps > most.steps || isLooping(frame, piece, layer)) return undefined;
        frame = { card: table[piece][next], slot: 0, layer, caller: frame };
      } else if (piece === next) layer++;
      else return undefined;
      hasPicked = isLetter(piece);
    }
    return layer === good[sample].length ? begin(sample + 1, steps) : undefined;
  }

  const found = begin(0, least);
  return { found, proved: !found && proved };
}
