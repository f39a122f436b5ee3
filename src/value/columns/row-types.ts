// The names and the cell types of a value's columns, as TypeScript sees them. They follow each class's '~columns'.
import type { Value } from '../../core/value.js';
import type { InstanceOf, ListField, OptionalField } from '../fields.js';
import type { StandardSchema } from '../standard-schema.js';
import type { Cell, ColumnLayout, Dialect, JsonCell } from './types.js';

type Snake<Name, Previous extends string = '_'> = Name extends `${infer First}${infer Rest}`
  ? `${First extends Lowercase<First> ? '' : Previous extends '_' ? '' : Previous extends Lowercase<Previous> ? '_' : ''}${Lowercase<First>}${Snake<Rest, First>}`
  : '';

type Below<Prefix extends string, Key> = Prefix extends '' ? Key & string : `${Prefix}_${Key & string}`;

/** The values that a query may compare with a column of a kind. */
type OrderedAs<Kind> = Value & { readonly '~columns': { readonly ordering: Kind } };

type TimeKind = 'timestamp' | 'date' | 'time' | 'datetime';

/** A column's name, the JSON that it holds, and the values that a query may compare it with. */
type Column<Path, Json, Comparable = never> = { name: Snake<Path>; json: Json; comparable: Comparable };

type JsonOfType<F> = InstanceOf<F> extends { toJSON(): infer Json } ? Json : unknown;

type RequiredKey<Json> = { [Key in keyof Json]-?: undefined extends Json[Key] ? never : Key }[keyof Json];

type ComparableWith<T> = T extends OrderedAs<infer Kind extends TimeKind> ? OrderedAs<Kind> : never;

/** Without a JSON Schema to say what another library's field is, its column holds JSON text. */
type ForeignJson<F, Output> = F extends { readonly '~standard': { readonly jsonSchema: unknown } }
  ? [Output] extends [number] | [boolean] | [object]
    ? Output
    : string
  : string;

type FlatColumns<F, Path extends string, Null> =
  F extends StandardSchema<unknown, infer Output>
    ? Column<Path, ForeignJson<F, NonNullable<Output>> | Null | ([Output] extends [NonNullable<Output>] ? never : null)>
    : F extends OptionalField<infer Inner>
      ? FlatColumns<Inner, Path, null>
      : F extends ListField<unknown>
        ? Column<Path, unknown[] | Null>
        : F extends { readonly refine: unknown; readonly fields: infer Fields }
          ? { [Key in keyof Fields]: FlatColumns<Fields[Key], Below<Path, Key>, Null> }[keyof Fields]
          : ValueColumns<JsonOfType<F>, Path, Null, ComparableWith<InstanceOf<F>>>;

type ValueColumns<Json, Path extends string, Null, Comparable> = unknown extends Json
  ? Column<Path, Cell>
  : [Json] extends [string | number | boolean | readonly unknown[]]
    ? Column<Path, Json | Null, Comparable>
    : { [Key in RequiredKey<Json>]: Column<Below<Path, Key>, Json[Key] | Null> }[RequiredKey<Json>];

type SortKeys<F, Path extends string, Null, D> = F extends StandardSchema
  ? never
  : F extends OptionalField<infer Inner>
    ? SortKeys<Inner, Path, null, D>
    : F extends { readonly refine: unknown; readonly fields: infer Fields }
      ? { [Key in keyof Fields]: SortKeys<Fields[Key], Below<Path, Key>, Null, D> }[keyof Fields]
      : SortKeysOfValue<InstanceOf<F>, Path, Null, D>;

type SortKeysOfValue<T, Path extends string, Null, D> = T extends { readonly '~columns': { sortKeys: infer Kinds } }
  ? { [Suffix in keyof Kinds]: SortColumn<Below<Path, Suffix>, Kinds[Suffix], Null, D> }[keyof Kinds]
  : never;

/** An interval whose type leaves its points open has timestamps. */
type SortColumn<Path, Kind, Null, D, Nullable = Null | Extract<Kind, null>> = 'timestamp' extends Kind
  ? Column<Path, string | Nullable, OrderedAs<'timestamp'>>
  : Kind extends TimeKind
    ? Column<Path, string | Nullable, OrderedAs<Kind>>
    : Kind extends 'percent' | 'seconds'
      ? Column<Path, number | Nullable, OrderedAs<Kind>>
      : Kind extends 'number' | (D extends 'sqlite' ? 'amount' : never)
        ? Column<Path, number | Nullable>
        : never;

type Columns<F, Prefix extends string, Null, Layout, D> = Layout extends 'json'
  ? Column<Prefix, (JsonOfType<F> extends object ? object : string) | Null>
  : FlatColumns<F, Prefix, Null> | (Layout extends 'sortable' ? SortKeys<F, Prefix, Null, D> : never);

type CellOf<Json, D> = Json extends null
  ? null
  : Json extends string
    ? string
    : Json extends number
      ? number
      : Json extends boolean
        ? D extends 'sqlite' | 'mysql'
          ? number
          : boolean
        : D extends 'postgres'
          ? JsonCell
          : string;

type NullIf<Nullable> = true extends Nullable ? null : never;

type AnyColumn = { name: string; json: unknown; comparable: unknown };

type CellsByName<All, D> = { [C in Extract<All, AnyColumn> as C['name']]: CellOf<C['json'], D> };

/** A JSON column is read as what its text stands for. */
type Parsed<Json> = Json extends object ? object : never;

type InputsByName<All> = {
  [C in Extract<All, AnyColumn> as C['name']]: CellOf<C['json'], undefined> | C['comparable'] | Parsed<C['json']>;
};

/** The names of the columns that `embed` gives a type under a prefix. */
export type ColumnName<
  F,
  Prefix extends string,
  Layout extends ColumnLayout = 'default',
  D extends Dialect | undefined = undefined,
> = string extends Prefix ? string : Extract<Columns<F, Prefix, never, Layout, D>, AnyColumn>['name'];

/** The row that `embed` writes for a type: each column's name, and the type of its cell. */
export type EmbeddedRow<
  F,
  Prefix extends string,
  Nullable extends boolean = false,
  Layout extends ColumnLayout = 'default',
  D extends Dialect | undefined = undefined,
> = string extends Prefix
  ? Record<string, D extends 'postgres' ? Cell | JsonCell : Cell>
  : CellsByName<Columns<F, Prefix, NullIf<Nullable>, Layout, D>, D>;

/** The row that an ORM adapter's `toRow` writes. Its columns then ready these cells for the database. */
export type AdapterRow<
  F,
  Prefix extends string,
  Nullable extends boolean,
  Layout extends ColumnLayout,
  D extends Dialect,
> = string extends Prefix
  ? Record<string, Cell>
  : CellsByName<Columns<F, Prefix, NullIf<Nullable>, Layout, D>, undefined>;

/** What a query may give for each column of an ORM adapter: a cell, or a value such as an Instant. */
export type AdapterInputs<
  F,
  Prefix extends string,
  Layout extends ColumnLayout,
  D extends Dialect,
> = string extends Prefix ? Record<string, Cell | Value> : InputsByName<Columns<F, Prefix, never, Layout, D>>;
