// A key that has no column of its own can be stored as the last item of a list that has one.
import { isFields } from '../../core/arguments.js';
import type { Descriptor } from '../../core/descriptor.js';

type Properties = Record<string, unknown>;
type ListTail = NonNullable<Descriptor['listTail']>;

/** Moves the key, if the JSON has it, to the end of the list. */
export function packTail(json: Properties, { key, list }: ListTail): Properties {
  const { [key]: tail, ...rest } = json;
  return tail === undefined ? json : { ...rest, [list]: [...(json[list] as unknown[]), { [key]: tail }] };
}

/** The inverse of {@link packTail}. A cell of any other shape is left for the type to refuse. */
export function unpackTail(cells: Properties, { key, list }: ListTail): Properties {
  const items = cells[list];
  if (!Array.isArray(items)) return cells;
  const last: unknown = items.at(-1);
  const isTail = isFields(last) && Object.hasOwn(last, key) && Object.keys(last).length === 1;
  return isTail ? { ...cells, [list]: items.slice(0, -1), ...last } : cells;
}
