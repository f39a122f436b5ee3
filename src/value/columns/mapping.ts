// A type's columns in one layout, and its way to cells and back. Both embed and the ORM adapters build on this.
import { readChoice, readFlag } from '../../core/arguments.js';
import { typeNameOf } from '../../core/brand.js';
import { descriptorOfValue } from '../../core/descriptor.js';
import { attempt, invalidArgument } from '../../core/errors.js';
import { holdsSecret, secretNotStorable } from '../../core/secrets.js';
import { expected } from '../../core/show.js';
import { isValue, READ_OPTIONS, type ReadOptions, type Value, type ValueType } from '../../core/value.js';
import { isValueType } from '../defined.js';
import { type ColumnTree, flatTree, jsonTree } from './column-tree.js';
import { readRow } from './read-row.js';
import { orderedCell, sortKeysOf } from './sort-keys.js';
import { holdsTime } from './time-cells.js';
import type { Cell, ColumnDefinition, ColumnLayout, Dialect } from './types.js';
import { flatten } from './write-row.js';

export interface MappingOptions extends ReadOptions {
  readonly nullable?: boolean | undefined;
  readonly layout?: ColumnLayout | undefined;
}

export const MAPPING_OPTIONS = ['nullable', 'layout', ...READ_OPTIONS] as const;

export interface Mapping {
  readonly type: ValueType<unknown>;
  /** The columns that hold the value. */
  readonly tree: ColumnTree;
  /** Those of the tree, and then the sort keys. */
  readonly columns: readonly ColumnDefinition[];
  /** Cells in ISO and JSON text, which `toDatabase` then readies for a dialect. */
  toRow(this: void, value: unknown): Record<string, Cell>;
  fromRow(this: void, row: object): unknown;
}

export function mapToColumns(
  type: ValueType<unknown>,
  prefix: string,
  dialect: Dialect | undefined,
  { nullable: nullableOption, layout = 'default', ...readOptions }: MappingOptions,
): Mapping {
  if (!isValueType(type)) throw expected('a value type such as Money', type);
  if (typeof prefix !== 'string') throw expected('a prefix for the columns', prefix);
  const nullable = readFlag('nullable', nullableOption);
  const place = { path: prefix, optional: nullable, nullable };
  const chosen = readChoice('layout', layout, ['default', 'sortable', 'json']);
  const tree = chosen === 'json' ? jsonTree(type, place) : flatTree(type, place);
  const sortKeys = chosen === 'sortable' ? sortKeysOf(type, place, dialect) : [];
  const columns = [...tree.columns, ...sortKeys.map(({ column }) => column)];
  const names = columns.map(({ name }) => name);
  const repeated = names.find((name, index) => names.indexOf(name) < index);
  if (repeated) throw invalidArgument(`Two fields of ${type.meta.name} need the column ${repeated}. Rename one.`);

  function cellsOf(input: unknown): Cell[] {
    if (input === null && nullable) return columns.map(() => null);
    if (!type.is(input)) {
      throw expected(`a value of type ${type.meta.name} for ${names.join(', ')}`, input, whyNot(type, input));
    }
    const value = input as Value;
    if (type.meta.kind === 'record' && holdsSecret(value)) throw secretNotStorable(type.meta.name);
    return [...flatten(tree, value.toJSON()), ...sortKeys.map((key) => key.cellOf(value))];
  }

  return {
    type,
    tree,
    columns,
    toRow: (value) => Object.fromEntries(cellsOf(value).map((cell, index) => [names[index] as string, cell])),
    fromRow: (row) => readRow({ type, tree, dialect, readOptions }, row),
  };
}

/** `Money.in('EUR')` is also named Money, so its own refusal has to say what is wrong with dollars. */
function whyNot(type: ValueType<unknown>, input: unknown): string {
  if (!isValue(input) || typeNameOf(input) !== type.meta.name) return '';
  const result = attempt(() => type.fromJSON(input.toJSON()));
  return result.ok ? '' : result.error.message;
}

/** @param instead The function to use for a type of several columns. */
export function onlyColumn({ columns }: Mapping, instead: string): ColumnDefinition {
  const [only, other] = columns;
  if (only && !other) return only;
  const names = columns.map(({ name }) => name).join(', ');
  throw invalidArgument(`This type needs the columns ${names}. Use ${instead}, or { layout: 'json' } for one column.`);
}

/** For an error's message only. */
const EXAMPLES_OF_KIND: Readonly<Record<string, string>> = {
  timestamp: 'Instant or ZonedDateTime',
  date: 'PlainDate',
  time: 'PlainTime',
  datetime: 'PlainDateTime',
  percent: 'Percent',
  seconds: 'Duration',
};

/** The kind of value that a query may compare a column with. A column of numbers says so by the end of its name. */
function comparableKind({ name, type }: ColumnDefinition): string | undefined {
  if (type === 'number') return /(?:^|_)(percent|seconds)$/.exec(name)?.[1];
  return holdsTime(type) ? type : undefined;
}

/** What an ORM was given for one column of a group: a cell, or a value to compare the column with. */
export function cellFor(column: ColumnDefinition, input: unknown): Cell {
  const { name, type } = column;
  if (!isValue(input)) {
    // Drivers parse a JSON column, so a row that was read has an object there.
    const isParsedJson = type === 'json' && typeof input === 'object' && input !== null;
    return isParsedJson ? JSON.stringify(input) : (input as Cell);
  }
  const kind = comparableKind(column);
  if (kind !== undefined && descriptorOfValue(input).ordering?.kind === kind) return orderedCell(input);
  throw expected(`${kind ? `${EXAMPLES_OF_KIND[kind]} or ` : ''}a cell of toRow for ${name}`, input);
}
