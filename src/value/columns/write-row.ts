// From a value's JSON to its cells.
import { invalidArgument } from '../../core/errors.js';
import type { ColumnTree } from './column-tree.js';
import { packTail } from './list-tails.js';
import type { Cell, ColumnDefinition } from './types.js';

/** The cells of a field, in the order of its columns. */
export function flatten(tree: ColumnTree, json: unknown): Cell[] {
  const { children, columns, optional, listTail } = tree;
  if (json === null) return columns.map(() => null);
  if (!children) return columns.map((column) => toCell(column, json));
  const whole = json as Record<string, unknown>;
  const properties = listTail ? packTail(whole, listTail) : whole;
  if (Object.keys(properties).some((key) => !children.has(key))) {
    throw invalidArgument(
      `This ${tree.builtin ?? 'value'} has more than the columns ${namesOf(tree)} can hold. Store it with { layout: 'json' }.`,
    );
  }
  const cells = [...children].flatMap(([key, child]) => flatten(child, properties[key]));
  if (optional && cells.every((cell) => cell === null)) {
    throw invalidArgument(`A value with all of ${namesOf(tree)} null would be read back as null. Pass null instead.`);
  }
  return cells;
}

function namesOf({ columns }: ColumnTree): string {
  return columns.map(({ name }) => name).join(', ');
}

function toCell({ name, type }: ColumnDefinition, json: unknown): Cell {
  if (type === 'json' || type === 'anyJson') return JSON.stringify(json);
  const wanted = type === 'number' || type === 'boolean' ? type : 'string';
  if (typeof json === wanted) return json as Cell;
  throw invalidArgument(
    `${name} is a ${type} column, but its field's schema turned its input into another type. Store the value with { layout: 'json' }.`,
  );
}
