// What a type tells generic code about itself, so that columns, adapters, forms and the codec know no type by its name.
// A descriptor is data and small functions on what its class already has, so it adds no import to a bundle.
import type { Value, ValueType } from './value.js';

/**
 * What a column that SQL can order holds. The last four are floats: a percentage, a length of time, any other number,
 * and an amount, which needs such a column only in a database without exact decimals.
 */
export type OrderedKind = 'timestamp' | 'date' | 'time' | 'datetime' | 'percent' | 'seconds' | 'number' | 'amount';

/** A column that the layout `'sortable'` adds. */
export interface SortKeySource<T, Kind = OrderedKind | null> {
  readonly kind: NonNullable<Kind>;
  readonly nullable?: null extends Kind ? true : never;
  /** The part of the value that the column holds. That part's own `ordering` makes the cell. */
  partOf(value: T): Value | null;
}

/** A class repeats the names and kinds of its columns in the type `'~columns'`, from which rows get their types. */
type DeclaredSortKeys<T> = T extends { readonly '~columns': { readonly sortKeys: infer Keys } }
  ? Keys
  : Record<string, OrderedKind | null>;

/** The kinds of time for which HTML has an input, which sends ISO text. */
export type TimeInputKind = 'date' | 'time' | 'datetime' | 'month';

/** A type that people write in their locale's way. The kind says how it is shown for editing. */
export interface TypedByLocale<T, Kind> {
  readonly kind: Kind;
  /** The class's `parseLocale`, which a narrowed type lacks. */
  read(text: string, options: { readonly locale: string }): T;
}

/** A moment, which people write as what the clock shows in a zone that the form knows. */
export interface TypedAsWallClock<T> {
  readonly kind: 'moment';
  readonly wallType: ValueType;
  toWall(moment: T, timeZone: string): Value;
  /** Throws for a time that the zone skips or repeats. */
  fromWall(wall: Value, timeZone: string): T;
}

/** A type's `'~descriptor'`. Every part is optional: a type that says nothing is stored as its JSON suggests. */
export interface Descriptor<T = Value> {
  /** The type of its one column, where SQL has a better one than text. */
  readonly column?: 'timestamp' | 'date' | 'time' | 'datetime';
  /** Keys of its JSON that the default layout has no column for, since tables were made before there were such keys. */
  readonly withoutColumn?: readonly string[];
  /** A further such key, which those tables hold all the same: as the last item, `{ [key]: … }`, of a list's column. */
  readonly listTail?: { readonly key: string; readonly list: string };
  /** Whether its amounts are written with all the decimals of their currency, and never with more. */
  readonly fixedDecimals?: true;
  /** Its place in a column of an ordered kind: ISO text, or a float. A query may compare it with such a column. */
  readonly ordering?: { readonly kind: OrderedKind; cellOf(value: T): string | number };
  /** The columns that `'sortable'` adds, by what is added to the value's prefix. */
  readonly sortKeys?: { readonly [Suffix in keyof DeclaredSortKeys<T>]: SortKeySource<T, DeclaredSortKeys<T>[Suffix]> };
  /** How a person types it. Without this, a form takes its JSON if that is text, and otherwise has no input for it. */
  readonly typed?: TypedByLocale<T, 'amount' | 'percent' | TimeInputKind> | TypedAsWallClock<T>;
  /** What `in` checks. Null passes for any currency. */
  currencyOf?(value: T): (Value & { readonly code: string }) | null;
  /** What `holding` checks. */
  pointOf?(value: T): Value;
  /** The one currency of a type that `in` has narrowed. */
  readonly currency?: Value & { readonly code: string; readonly digits: number };
  /** For a type whose JSON does not say what type its contents are: a list with those as values, and the way back. */
  readonly contents?: { unpack(value: T): unknown[]; pack(items: unknown[]): T };
}

const NOTHING_TO_SAY: Descriptor = {};

/** The descriptor of a class, or of a type that `in` or `holding` made. */
export function descriptorOf(type: object): Descriptor {
  return (type as { readonly '~descriptor'?: Descriptor })['~descriptor'] ?? NOTHING_TO_SAY;
}

/** The descriptor of a value's class. */
export function descriptorOfValue(value: Value): Descriptor {
  return descriptorOf(value.constructor);
}
