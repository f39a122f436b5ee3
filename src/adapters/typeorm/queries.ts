// What a select has to do for a column of ours, whether that stands alone or in a group.
import type { ValueTransformer } from 'typeorm';
import type { Mapping } from '../../value/columns/mapping.js';
import { textOrderOf } from '../../value/columns/text-order.js';
import type { ColumnDefinition, Dialect } from '../../value/columns/types.js';
import { keepTimestampsInCache } from './cached-rows.js';
import { goesThroughDate } from './cell-column.js';
import { orderByValue } from './order.js';
import { compareByValue } from './ranges.js';

/** Only a column that needs a wrapped method depends on that method being there. */
export function teachQueries(
  dialect: Dialect,
  mapping: Mapping,
  column: ColumnDefinition,
  transformer: ValueTransformer,
): void {
  if (goesThroughDate(dialect, column)) keepTimestampsInCache();
  const order = textOrderOf(dialect, mapping, column);
  if (!order) return;
  orderByValue(transformer, order);
  compareByValue();
}
