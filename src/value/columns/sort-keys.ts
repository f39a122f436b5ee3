// The columns that the layout 'sortable' adds. They are worked out from the value on every write, and never read back.
import { descriptorOf, descriptorOfValue, type OrderedKind, type SortKeySource } from '../../core/descriptor.js';
import { invalidArgument, outOfRange } from '../../core/errors.js';
import { show } from '../../core/show.js';
import type { Value } from '../../core/value.js';
import { isValueType } from '../defined.js';
import { type Field, isOptional } from '../fields.js';
import { below, columnAt, fieldsOf, orNull, type Place } from './column-tree.js';
import { splitTime } from './time-cells.js';
import type { Cell, ColumnDefinition, ColumnType, Dialect } from './types.js';

export interface SortKey {
  readonly column: ColumnDefinition;
  /** The cell for a value that is not null. */
  cellOf(value: Value): Cell;
}

const COLUMN_TYPES: Readonly<Record<OrderedKind, ColumnType>> = {
  timestamp: 'timestamp',
  date: 'date',
  time: 'time',
  datetime: 'datetime',
  percent: 'number',
  seconds: 'number',
  number: 'number',
  amount: 'number',
};

/** The sort keys of a field, and of the fields inside it. Lists have none. */
export function sortKeysOf(field: Field, place: Place, dialect: Dialect | undefined): SortKey[] {
  if (isOptional(field)) return sortKeysOf(field.optional, orNull(place), dialect);
  if (!isValueType(field)) return [];
  const fields = fieldsOf(field);
  if (fields) {
    return fields.flatMap(([key, child]) =>
      sortKeysOf(child, below(place, key), dialect).map((inner) => inRecord(key, inner)),
    );
  }
  // SQLite has no exact decimals, so amounts are text there, and "19.00" would come before "7.00".
  return Object.entries(descriptorOf(field).sortKeys ?? {})
    .filter(([, { kind }]) => kind !== 'amount' || dialect === 'sqlite')
    .map(([suffix, source]) => keyFrom(source, below(place, suffix), dialect));
}

function inRecord(key: string, inner: SortKey): SortKey {
  return {
    ...inner,
    cellOf(record) {
      const value = Reflect.get(record, key) as Value | null;
      return value && inner.cellOf(value);
    },
  };
}

function keyFrom(source: SortKeySource<Value>, place: Place, dialect: Dialect | undefined): SortKey {
  const column = columnAt(source.nullable ? orNull(place) : place, COLUMN_TYPES[source.kind]);
  return {
    column,
    cellOf(value) {
      const part = source.partOf(value);
      if (part === null) return null;
      if (descriptorOfValue(part).ordering?.kind !== source.kind) {
        const advice = 'Use Interval.holding(PlainDate) as the type.';
        throw invalidArgument(`${column.name} holds instants, but got ${show(part)}. ${advice}`);
      }
      const cell = orderedCell(part);
      if (typeof cell === 'number') return cell;
      const text = column.type === 'timestamp' ? inMicroseconds(column, cell) : cell;
      if (dialect === 'sqlite' && /^[+-]/.test(text)) {
        throw outOfRange(`${column.name} sorts only the years 0 to 9999 in SQLite, but got ${show(part)}.`);
      }
      return text;
    },
  };
}

/** The place of a value in a column of its kind. Its descriptor must have an `ordering`. */
export function orderedCell(value: Value): string | number {
  const cell = descriptorOfValue(value).ordering?.cellOf(value) as string | number;
  if (typeof cell === 'string' || Number.isFinite(cell)) return cell;
  throw outOfRange(`${show(value)} has too many digits for a sortable column.`);
}

/** Every database holds six decimals, and with all six written, text sorts as time does. Finer ones are cut. */
function inMicroseconds(column: ColumnDefinition, instant: string): string {
  const { date, clock, fraction } = splitTime(column, instant);
  return `${date}T${clock}.${fraction.padEnd(6, '0').slice(0, 6)}Z`;
}
