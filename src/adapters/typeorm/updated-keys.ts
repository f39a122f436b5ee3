// An update may name a cell without the sort keys that follow from it. So does a `save` after one cell was assigned.
import type { EntityMetadata } from 'typeorm';
import { staleKeys, type TextOrder } from '../../value/columns/text-order.js';
import type { Fields } from './holders.js';
import { orderAt } from './order.js';

/**
 * @param parent The path of the embedded entity that the changes are of, with its last dot.
 * @throws `INVALID_ARGUMENT` if a sort key is left out and cannot be worked out.
 */
export function withSortKeys(changes: Fields, entity: EntityMetadata, parent = ''): Fields {
  const added: Fields = {};
  for (const [name, change] of Object.entries(changes)) {
    if (change === undefined) continue;
    const path = parent + name;
    if (change && entity.hasEmbeddedWithPropertyPath(path)) {
      const inner = withSortKeys(change as Fields, entity, `${path}.`);
      if (inner !== change) added[name] = inner;
    }
    const order = orderAt(entity, path);
    if (!order) continue;
    for (const [index, key] of order.keys.entries()) {
      const column = entity.findColumnWithPropertyPathStrict(parent + key);
      if (!column?.isUpdate || column.asExpression) continue;
      // A key that is given may be the old one, from a spread row.
      const cell = keyFor(order, index, change);
      if (cell !== undefined) added[key] = cell;
      else if (changes[key] === undefined) throw staleKeys(order);
    }
  }
  return Object.keys(added).length > 0 ? { ...changes, ...added } : changes;
}

/** TypeORM calls a function for its SQL. */
function keyFor(order: TextOrder, index: number, change: unknown): unknown {
  if (change === null) return null;
  const { cast } = order;
  if (typeof change === 'function' && cast) return () => cast.before + (change as () => string)() + cast.after;
  return order.keyCellsOf(change)?.[index];
}
