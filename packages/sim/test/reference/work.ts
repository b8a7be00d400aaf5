import type { Catalogue, Items, ModuleDefinition } from '../../src/index.ts';
import { add, type Part } from './parts.ts';

export interface Books {
  readonly catalogue: Catalogue;
  readonly ticks: number;
  readonly produced: Items;
  readonly consumed: Items;
}

function consume(books: Books, part: Part, item: string, count: number): void {
  add(part.input, item, -count);
  add(books.consumed, item, count);
}

function produce(books: Books, part: Part, item: string | undefined, count: number): void {
  add(part.output, item, count);
  add(books.produced, item, count);
}

/** A junction's slots are three inputs and then two outputs. */
function route(part: Part, inputs: number, outputs: number): void {
  const { slots, count: first } = part;
  for (let i = 0; i < inputs; i++) {
    const from = (first + i) % inputs;
    const to = slots[3 + part.nextOut] ? (part.nextOut + 1) % outputs : part.nextOut;
    if (!slots[from] || slots[3 + to]) continue;
    [slots[3 + to], slots[from]] = [slots[from], undefined];
    part.count = (from + 1) % inputs;
    part.nextOut = (to + 1) % outputs;
  }
}

function craft(books: Books, part: Part, name: string, speedPercent = 100): void {
  const { ingredients, product = name, count = 1, ticks } = books.catalogue.recipes[name];
  if (part.left > 0 && --part.left === 0) {
    for (const item in ingredients) consume(books, part, item, ingredients[item]);
    produce(books, part, product, count);
  }
  if (part.left > 0) return;
  const stocked = Object.keys(ingredients).every((item) => part.input[item] >= ingredients[item]);
  if (stocked && (part.output[product] ?? 0) < 5 * count) part.left = Math.ceil((ticks * 100) / speedPercent);
  if (part.type.kind === 'furnace' && Object.keys({ ...part.input, ...part.output }).length === 0)
    part.recipe = undefined;
}

/** Only for modules whose outputs each have inputs of their own. The others are tested against their parts. */
function runModule(books: Books, part: Part, { inputs, outputs, plan }: ModuleDefinition): void {
  for (const [i, { routes }] of plan.sections.entries()) {
    const [{ needs, yields, steady }] = routes;
    const [{ port, count }] = yields;
    const [left, done] = [`left ${i}`, `done ${i}`];
    const { memory } = part;
    const finishes = memory[left] > 0 && --memory[left] === 0;
    if (finishes) {
      for (const need of needs) {
        part.inputs[need.taps[0].port] -= need.count;
        add(books.consumed, inputs[need.taps[0].port].item, need.count);
      }
      part.outputs[port] += count;
      add(books.produced, outputs[port].item, count);
      memory[done] = 1;
    }
    const stocked = needs.every((need) => part.inputs[need.taps[0].port] >= need.count);
    if (memory[left] > 0 || !stocked || part.outputs[port] >= 16) continue;
    const ticks = 14_400 / steady;
    memory[left] = Math.max(memory[done] ? 0 : outputs[port].delayTicks, ticks) - (finishes ? 0 : 1);
  }
}

/** One tick of a structure's own work. */
export function work(books: Books, part: Part): void {
  const { type, placement } = part;
  if (type.kind === 'splitter') route(part, 2, 2);
  else if (type.kind === 'merger') route(part, 3, 1);
  else if (placement.module) runModule(books, part, placement.module);
  else if (type.kind === 'furnace' || type.kind === 'assembler') {
    if (part.recipe) craft(books, part, part.recipe, type.speedPercent);
  } else if (type.kind === 'miner') {
    if (part.left > 0 && --part.left === 0) produce(books, part, placement.item, 1);
    if (part.left === 0 && (part.output[placement.item as string] ?? 0) < 5) part.left = type.ticksPerItem;
  } else if (type.kind === 'lab') {
    const { studies } = type;
    if (part.left > 0 && --part.left === 0) {
      consume(books, part, studies[part.count], 1);
      part.count = (part.count + 1) % studies.length;
    }
    if (part.left > 0 || Object.keys(part.input).length === 0) return;
    while (!part.input[studies[part.count]]) part.count = (part.count + 1) % studies.length;
    part.left = type.ticksPerItem;
  } else if (type.kind === 'custom' && (part.touched || (part.wakeAt ?? Infinity) <= books.ticks)) {
    const { memory, input, output } = part;
    part.touched = false;
    part.wakeAt = type.behaviour.update({
      tick: books.ticks,
      memory,
      input,
      output,
      consume: (item, count) => consume(books, part, item, count),
      produce: (item, count) => produce(books, part, item, count),
    });
  }
}
