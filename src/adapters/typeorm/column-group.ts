// The columns of one embedded value, and the entity properties that stand for them.
import type { ValueTransformer } from 'typeorm';
import { invalidArgument } from '../../core/errors.js';
import { isValue } from '../../core/value.js';
import { cellFor, type Mapping } from '../../value/columns/mapping.js';
import type { Cell, ColumnDefinition, Dialect } from '../../value/columns/types.js';
import { fromTypeOrm, toTypeOrm, transformerOf } from './cell-column.js';
import { type Fields, Holders, inherits } from './holders.js';

/** Which group a column belongs to. TypeORM hands a column's transformer on as it is, so that serves as its key. */
export const GROUPS = /* @__PURE__ */ new WeakMap<object, { group: ColumnGroup; columnName: string }>();

/**
 * An entity keeps each cell in a property that is named for its column, and the value's own property is an accessor
 * over those. Where a column has the very name of that property, such as `trial` beside `trial_expires_at`, the column
 * holds the value itself.
 */
export class ColumnGroup {
  declare readonly mapping: Mapping;
  declare readonly holders: Holders;
  declare private readonly dialect: Dialect;
  declare private readonly prefix: string;
  /** The value's property, by the prototype of each entity class that has one. */
  private readonly properties = new Map<object, string>();

  constructor(dialect: Dialect, prefix: string, mapping: Mapping) {
    this.dialect = dialect;
    this.prefix = prefix;
    this.mapping = mapping;
    this.holders = new Holders(mapping);
  }

  transformerFor(column: ColumnDefinition): ValueTransformer {
    const transformer = transformerOf({
      to: (input: unknown) => {
        if (input === undefined) return column.nullable ? undefined : unset(column);
        const cell =
          this.holdsValue(column) && isValue(input) ? this.cellOf(input, column.name) : cellFor(column, input);
        return toTypeOrm(this.dialect, column, cell);
      },
      from: (stored: unknown) => {
        const cell = fromTypeOrm(this.dialect, column, stored);
        const isSet = cell !== undefined && cell !== null;
        return isSet && this.holdsValue(column) ? this.mapping.fromRow({ [column.name]: cell }) : cell;
      },
    });
    GROUPS.set(transformer, { group: this, columnName: column.name });
    return transformer;
  }

  attachTo(prototype: object, property: string): void {
    const isOwnColumn = this.mapping.tree.columns.every(({ name }) => name === property);
    if (this.hasColumn(property) && !isOwnColumn) {
      throw invalidArgument(`${property} is one of the value's columns. Give the property another name.`);
    }
    this.properties.set(prototype, property);
    if (!isOwnColumn) this.holders.attachTo(prototype, property);
  }

  /** The value's property in an entity class. Without `attachTo` it is the prefix, unless a column has that name. */
  propertyIn(entityClass: unknown): string | undefined {
    const prototype: unknown = typeof entityClass === 'function' ? entityClass.prototype : undefined;
    for (const [owner, property] of this.properties) {
      if (owner === prototype || inherits(prototype, owner)) return property;
    }
    return this.hasColumn(this.prefix) ? undefined : this.prefix;
  }

  /** Whether the object has something for the value under the property. Without attachTo, it may be something else. */
  isNamedIn(holder: Fields, property: string): boolean {
    if (this.properties.size > 0) return property in holder;
    const given = Object.hasOwn(holder, property) ? holder[property] : undefined;
    return isValue(given) || (given === null && this.mapping.tree.optional);
  }

  /** The value that an object names outright. Undefined if it has none, or if its cells speak for it. */
  valueIn(holder: Fields, property: string): unknown {
    if (!this.isNamedIn(holder, property)) return undefined;
    return this.hasColumn(property) || this.holders.meansValue(holder, property) ? holder[property] : undefined;
  }

  /** Takes the value away from an entity. Without `attachTo`, the property may be something else, and stays. */
  clear(holder: Fields, property: string): void {
    if (this.properties.size > 0 && Object.hasOwn(holder, property)) this.holders.clear(holder, property);
  }

  /** What each column's property gets for a value. */
  spread(value: unknown, property: string): Fields {
    const row: Fields = this.mapping.toRow(value);
    return this.hasColumn(property) ? { ...row, [property]: value } : row;
  }

  /** Like the mapping's `fromRow`, but also for an entity whose column holds the value itself. */
  read(row: object): unknown {
    const holding = this.mapping.columns.find((column) => this.holdsValue(column));
    const held = holding && (row as Fields | null | undefined)?.[holding.name];
    return isValue(held) ? held : this.mapping.fromRow(row);
  }

  private cellOf(value: unknown, name: string): Cell {
    return this.mapping.toRow(value)[name] as Cell;
  }

  hasColumn(name: string): boolean {
    return this.mapping.columns.some((column) => column.name === name);
  }

  private holdsValue({ name }: ColumnDefinition): boolean {
    return [...this.properties.values()].includes(name);
  }
}

/**
 * Stands for a required column that is not set. TypeORM calls a function for its SQL, so this fails an insert with the
 * column's name, while IsNull() never looks at it.
 */
function unset({ name }: ColumnDefinition): unknown {
  const refuse = (): never => {
    throw invalidArgument(`${name} is not set. Give the entity the value that it is a column of.`);
  };
  return Object.assign(refuse, { toJSON: refuse });
}
