import type { AnyComponent } from '../components/component.ts';
import { copyDeep } from '../snapshots/copy.ts';
import type { Resource } from '../state/resources.ts';
import type { World } from '../world.ts';

/**
 * After a code reload, the page around a game still holds the definitions that it first imported. While
 * `isOutside` holds, this world takes any component or resource for the one of the same name.
 */
export function tolerateOlderDefinitions(world: World, isOutside: () => boolean): void {
  const { data } = world;
  const table = data.table.bind(data);
  // A restore may give a table that the game hasn't claimed other fields, and then it is admitted again.
  const admittedFields = new Map<AnyComponent, unknown>();
  data.table = (component: AnyComponent) => {
    if (!isOutside() || !component?.componentName) return table(component);
    const named = data.tableNamed(component.componentName, component.storage.ComponentTable);
    if (named.definition || admittedFields.get(component) === named.fields) return named;
    // The game's own definition comes later, and must find the table unclaimed and its newer fields intact.
    data.entities.membership ??= new component.storage.Membership();
    const fields = { ...component.schema };
    for (const [name, field] of named.fields) if (fields[name]?.kind !== field.kind) fields[name] = field;
    named.reshape(Object.entries(fields) as typeof named.fields, data.members(named));
    admittedFields.set(component, named.fields);
    return named;
  };

  const resource = world.resource.bind(world);
  world.resource = <Value>(definition: Resource<Value>): Value => {
    if (!isOutside()) return resource(definition);
    const slot = data.resources.get(definition.resourceName);
    if (slot?.savedHash && definition.codec) return definition.codec.restore(copyDeep(slot.value));
    if (slot) return slot.value as Value;
    // Only the game's own definition knows the initial value now, so this one leaves nothing behind.
    return definition.initial();
  };
}
