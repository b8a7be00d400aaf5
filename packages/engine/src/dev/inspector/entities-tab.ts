import type { Entity } from '@tickwork/ecs-core';
import { componentsOf, keptComponentsOf } from '@tickwork/ecs-core/inspect';
import { button, element, setText } from '../dom.ts';
import type { LiveGame } from '../live-game.ts';
import type { Marks } from './marks.ts';
import type { Pane } from './pane.ts';
import { requireSameType } from './resources-tab.ts';
import { valueTree } from './value-tree.ts';

const MAX_ROWS = 200;
const COLOR_FIELDS = { Sprite: 'tint', Shape: 'color', Text: 'color' };

type Components = ReturnType<typeof componentsOf>;

/** A binary search, since members are in ascending order and there may be a million. */
function includes(entities: readonly Entity[], entity: Entity): boolean {
  let [low, high] = [0, entities.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (entities[middle] < entity) low = middle + 1;
    else high = middle;
  }
  return entities[low] === entity;
}

const partsOf = (components: Components, entity: Entity): Components =>
  components.filter(({ entities }) => includes(entities, entity));

/** Each word is an entity's number, or part of the name of one of its components. */
function search(all: Entity[], components: Components, text: string): Entity[] {
  return (text.toLowerCase().match(/[^\s#,]+/g) ?? []).reduce((found: Entity[], word) => {
    const named = components.filter(({ name }) => name.toLowerCase().includes(word));
    return found.filter(
      (entity) => entity === Number(word) || named.some(({ entities }) => includes(entities, entity)),
    );
  }, all);
}

/** Colours are stored as numbers, which mean nothing to the eye. */
function colorText(packed: number): string {
  const alpha = 255 - (packed >>> 24);
  const hex = (value: number, digits: number): string => value.toString(16).padStart(digits, '0');
  return `#${hex(packed & 0xffffff, 6)}${alpha < 255 ? hex(alpha, 2) : ''}`;
}

export function entitiesTab(live: LiveGame, marks: Marks): Pane {
  const query = element('input', {
    type: 'search',
    placeholder: 'Component or number',
    ariaLabel: 'Search entities',
  });
  const pick = button(
    'Pick',
    () => {
      marks.picking = !marks.picking;
    },
    'Click on something in the game to select it',
  );
  const colliders = button(
    'Colliders',
    () => {
      marks.colliders = !marks.colliders;
    },
    'Outline the collision shapes',
  );
  const list = element('div', { className: 'list' });
  const [count, title] = [element('p', { className: 'note' }), element('h2')];
  let values: Record<string, Record<string, unknown>> = {};
  const tree = valueTree({
    open: (path) => path.length === 1,
    locked: ([component]) => component === 'ChildOf',
    edit(path, value) {
      if (path.length > 2) requireSameType(values, path, value);
      live.timeline.edit({ entity: marks.selected, path, value });
    },
  });
  let listed = '';

  return {
    root: element(
      'div',
      { className: 'entities' },
      element('div', { className: 'bar' }, query, pick, colliders),
      count,
      list,
      title,
      tree.root,
    ),
    refresh() {
      const { world } = live;
      const { selected } = marks;
      // The rarest component says most about an entity.
      const components = [...componentsOf(world), ...keptComponentsOf(world)].sort(
        (a, b) => a.entities.length - b.entities.length,
      );
      const found = search(world.entities(), components, query.value);
      const rows = found.slice(0, MAX_ROWS).map(
        (entity) =>
          [
            entity,
            partsOf(components, entity)
              .map(({ name }) => name)
              .join(' '),
          ] as const,
      );
      if (listed !== `${rows}`) {
        listed = `${rows}`;
        const row = ([entity, names]: (typeof rows)[number]): HTMLElement => {
          // The list may be rebuilt between a press and its release.
          const select = (): void => marks.select(entity);
          return element(
            'button',
            { value: `${entity}`, onpointerdown: select, onclick: select },
            element('i', {}, `${entity}`),
            names,
          );
        };
        list.replaceChildren(...rows.map(row));
      }
      for (const row of list.querySelectorAll('button')) {
        const chosen = String(row.value === `${selected}`);
        if (row.ariaPressed !== chosen && chosen === 'true') row.scrollIntoView({ block: 'nearest' });
        row.ariaPressed = chosen;
      }
      pick.ariaPressed = String(marks.picking);
      colliders.ariaPressed = String(marks.colliders);
      const cut = found.length > MAX_ROWS ? `; the first ${MAX_ROWS} are listed` : '';
      setText(count, `${found.length} of ${world.entityCount} entities${cut}`);
      setText(title, selected ? `Entity ${selected}` : 'Choose an entity, or Pick one in the game');
      const parts = selected ? partsOf(components, selected) : [];
      values = Object.fromEntries(parts.map(({ name, read }) => [name, read(selected as Entity)]));
      for (const [name, field] of Object.entries(COLOR_FIELDS))
        if (values[name]) values[name][field] = colorText(values[name][field] as number);
      tree.show(values);
    },
    close() {
      marks.picking = false;
    },
  };
}
