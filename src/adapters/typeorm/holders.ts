// An entity keeps an embedded value in its cells, and shows it under a property. A copy of an entity, or an object that
// was put together for `save`, may have both, and they may disagree. This file decides which of the two is meant.
import { attempt } from '../../core/errors.js';
import { isValue, type Value } from '../../core/value.js';
import type { Mapping } from '../../value/columns/mapping.js';
import { leaveOutOfJSON } from './entity-json.js';

export type Fields = Record<PropertyKey, unknown>;

/** What is known of an entity's cells, beyond what they are now. */
interface History {
  /** The cells as they were last loaded, or written through the property. */
  readonly known: Fields;
  /** Cells that were assigned one by one, and that a value then replaced. */
  readonly replaced?: Fields | undefined;
}

/** The objects that hold the cells of one embedded value. */
export class Holders {
  declare private readonly mapping: Mapping;
  /** An entity has its cells under this key too. Spreading copies it, so a copy can tell whether its cells changed. */
  declare private readonly original: symbol;
  private readonly prototypes: object[] = [];
  private readonly histories = new WeakMap<object, History>();
  private readonly accessors = new Map<string, PropertyDescriptorMap>();

  constructor(mapping: Mapping) {
    this.mapping = mapping;
    this.original = Symbol.for(`centime.cells.${mapping.columns.map(({ name }) => name).join()}`);
  }

  attachTo(prototype: object, property: string): void {
    this.prototypes.push(prototype);
    Object.defineProperties(prototype, this.accessorsFor(property));
    leaveOutOfJSON(prototype, property);
  }

  /** Whether what is under the property is the value to store. If not, the cells beside it are. */
  meansValue(holder: Fields, property: string): boolean {
    if (this.isEntity(holder) && !isField(holder, property)) return false;
    const given = holder[property];
    if (given === undefined) return false;
    const isStated = given === null || isValue(given);
    if (this.restatesCells(given, holder)) return false;
    if (!this.hasAllCells(holder)) return true;
    if (this.isCopy(holder)) return this.sameCells(holder, holder[this.original] as Fields);
    // As in any spread, the later one wins. Text that is no value's JSON, such as a request's, never does.
    const keys = Object.keys(holder);
    const isLater = this.mapping.columns.every(({ name }) => keys.indexOf(name) < keys.indexOf(property));
    return isLater && (isStated || this.agrees(given, holder) === false);
  }

  /** Whether this is an entity, or a copy of one whose property says nothing that its cells do not. */
  repeatsCells(holder: Fields, property: string): boolean {
    if (!this.isCopy(holder) || !this.hasAllCells(holder)) return false;
    return !this.meansValue(holder, property) || this.agrees(holder[property], holder) === true;
  }

  /** A class field hides the accessor of its name. This moves what the field holds into the cells, and removes it. */
  takeOverField(holder: Fields, property: string): void {
    if (!this.isEntity(holder) || !isField(holder, property) || !Object.isExtensible(holder)) return;
    const row = this.meansValue(holder, property) ? this.mapping.toRow(holder[property]) : {};
    Reflect.deleteProperty(holder, property);
    Object.assign(holder, row);
    this.show(holder, property);
  }

  /** Removes the value and its cells. */
  clear(holder: Fields, property: string): void {
    const cells = this.mapping.columns.map(({ name }) => name);
    for (const key of [property, this.original, ...cells]) Reflect.deleteProperty(holder, key);
    this.histories.delete(holder);
  }

  /** To be called when TypeORM has written a cell, as it does to load, create and merge. */
  afterCellWritten(holder: Fields, property: string): void {
    if (!this.isEntity(holder)) {
      const isRow = this.hasAllCells(holder) && !isValue(holder[property]);
      if (isRow) holder[this.original] = this.cellsOf(holder);
      return;
    }
    if (isField(holder, property)) {
      // The field's initial value fills only the cells that nothing else has.
      const initial = attempt(() => this.mapping.toRow(holder[property]));
      Reflect.deleteProperty(holder, property);
      for (const [name, cell] of Object.entries(initial.ok ? initial.value : {})) {
        if (holder[name] === undefined) holder[name] = cell;
      }
    }
    this.show(holder, property);
  }

  private accessorsFor(property: string): PropertyDescriptorMap {
    const accessors = this.accessors.get(property) ?? {
      [property]: accessor(
        (entity) => this.read(entity),
        (entity, value) => this.write(entity, property, value),
      ),
      [this.original]: accessor(
        (entity) => this.cellsOf(entity),
        (entity, original) => this.afterCopyAssigned(entity, property, original as Fields),
      ),
    };
    this.accessors.set(property, accessors);
    return accessors;
  }

  private read(entity: Fields): unknown {
    const { columns, fromRow } = this.mapping;
    return columns.every(({ name }) => entity[name] === undefined) ? undefined : fromRow(entity);
  }

  /** Undefined leaves the value as it is, which is what it means to TypeORM. */
  private write(entity: Fields, property: string, value: unknown): void {
    if (value === undefined || this.restatesCells(value, entity)) return;
    const known = this.histories.get(entity)?.known ?? {};
    const replaced = this.hasAllCells(entity) && !this.sameCells(entity, known) ? this.cellsOf(entity) : undefined;
    Object.assign(entity, this.mapping.toRow(value));
    this.show(entity, property, replaced);
  }

  /**
   * `Object.assign(entity, copy)` writes the copy's cells, then its value, and last its original cells. Only then is it
   * clear whether the value was a stale one, which should not have replaced the cells.
   */
  private afterCopyAssigned(entity: Fields, property: string, original: Fields): void {
    if (isField(entity, property)) {
      const value = entity[property];
      Reflect.deleteProperty(entity, property);
      if (!this.hasAllCells(entity) || this.sameCells(entity, original)) this.write(entity, property, value);
    } else {
      const history = this.histories.get(entity);
      const isStale = history && this.sameCells(history.known, original) && this.sameCells(entity, original);
      if (isStale) Object.assign(entity, history.replaced);
    }
    this.show(entity, property);
  }

  /** Makes the property one of the entity's own once it can be read, so that a spread sees it. */
  private show(entity: Fields, property: string, replaced?: Fields): void {
    const isReadable = ({ name, nullable }: Mapping['columns'][number]): boolean => nullable || entity[name] !== null;
    if (!this.hasAllCells(entity) || !this.mapping.columns.every(isReadable)) return;
    this.histories.set(entity, { known: this.cellsOf(entity), replaced });
    if (Object.hasOwn(entity, property) || !Object.isExtensible(entity)) return;
    const accessors = this.accessorsFor(property);
    for (const key of [property, this.original]) {
      Object.defineProperty(entity, key, { ...accessors[key], enumerable: true });
    }
  }

  /** Whether this is no value, but says what the cells say: as JSON, as text, or as the amount that a form sends. */
  private restatesCells(given: unknown, holder: Fields): boolean {
    if (given === null || isValue(given)) return false;
    if (this.agrees(given, holder) === true) return true;
    if (typeof given !== 'string' && typeof given !== 'number') return false;
    const { type, tree, fromRow } = this.mapping;
    const asFirstCell = tree.columns.slice(0, 1).map(({ name }) => [name, String(given)] as const);
    const readings = [
      attempt(() => (type as { parse?(text: string): unknown }).parse?.(String(given))),
      attempt(() => fromRow({ ...this.cellsOf(holder), ...Object.fromEntries(asFirstCell) })),
    ];
    return readings.some((reading) => reading.ok && this.agrees(reading.value, holder) === true);
  }

  /** Whether a value, or its JSON, is what the cells hold. Undefined if either cannot be read. */
  private agrees(given: unknown, holder: Fields): boolean | undefined {
    const { type, fromRow } = this.mapping;
    const same = attempt(() => {
      if (given === null) return fromRow(holder) === null;
      return (isValue(given) ? given : (type.fromJSON(given) as Value)).equals(fromRow(holder));
    });
    return same.ok ? same.value : undefined;
  }

  private isEntity(holder: object): boolean {
    return this.prototypes.some((prototype) => inherits(holder, prototype));
  }

  private isCopy(holder: object): boolean {
    return Object.hasOwn(holder, this.original);
  }

  private cellsOf(holder: Fields): Fields {
    return Object.fromEntries(this.mapping.columns.map(({ name }) => [name, holder[name]]));
  }

  private hasAllCells(holder: Fields): boolean {
    return this.mapping.columns.every(({ name }) => holder[name] !== undefined);
  }

  private sameCells(a: Fields, b: Fields): boolean {
    return this.mapping.tree.columns.every(({ name }) => a[name] === b[name]);
  }
}

function accessor(get: (entity: Fields) => unknown, set: (entity: Fields, input: unknown) => void): PropertyDescriptor {
  return {
    configurable: true,
    get(this: Fields): unknown {
      return get(this);
    },
    set(this: Fields, input: unknown): void {
      set(this, input);
    },
  };
}

/** Whether the object has a plain property of its own by this name. */
function isField(holder: object, property: string): boolean {
  return 'value' in (Object.getOwnPropertyDescriptor(holder, property) ?? {});
}

export function inherits(object: unknown, prototype: object): boolean {
  return Object.prototype.isPrototypeOf.call(prototype, object as object);
}
