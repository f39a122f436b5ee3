// Drizzle 0.45 passes the nested rows of a relational query through JSON, which turns an amount into a float.
import { Column, is, sql, SQL, StringChunk, type SQLChunk } from 'drizzle-orm';
import { descriptorOf } from '../../core/descriptor.js';
import { attempt } from '../../core/errors.js';
import { partsOf } from '../../value/columns/column-tree.js';
import type { Mapping } from '../../value/columns/mapping.js';
import { ValidationError } from '../../value/validation-error.js';

/** No two decimals of this many digits have the same float. */
const FLOAT_DIGITS = 15;

/** Reads a row, and takes an amount that came as a float where that cannot have lost a digit. */
export function readNested({ type, tree, toRow, fromRow }: Mapping, row: object): unknown {
  const cells = (row ?? {}) as Record<string, unknown>;
  const floats = tree.columns
    .filter((column) => column.type === 'decimal' && typeof cells[column.name] === 'number')
    .map(({ name }) => name);
  if (floats.length === 0) return fromRow(row);

  const texts = Object.fromEntries(floats.map((name) => [name, String(cells[name])]));
  const result = attempt(() => fromRow({ ...row, ...texts }));
  const written = result.ok ? toRow(result.value) : texts;
  const fixed = partsOf(type, tree)
    .filter((part) => descriptorOf(part.type).fixedDecimals)
    .flatMap((part) => part.tree.columns.map(({ name }) => name));
  const unsure = floats.filter((name) => !fixed.includes(name) || !fitsFloat(String(written[name])));
  if (unsure.length > 0) {
    const message = 'came as a number, which may have lost digits. Wrap the database in withValues, or use a join';
    throw new ValidationError(
      'row',
      unsure.map((name) => ({ path: [name], code: 'type', message })),
    );
  }
  if (!result.ok) throw result.error;
  return result.value;
}

function fitsFloat(amount: string): boolean {
  return !amount.includes('e') && amount.replace(/\D/g, '').length <= FLOAT_DIGITS;
}

/** Makes a nested PostgreSQL query put its amounts into the JSON as text. It changes the query in place. */
export function selectAmountsAsText(chunk: unknown): void {
  if (!is(chunk, SQL)) return;
  const [opening, fields] = chunk.queryChunks;
  if (is(opening, StringChunk) && opening.value[0] === 'json_build_array(' && is(fields, SQL)) {
    for (const [index, field] of fields.queryChunks.entries()) {
      if (isAmount(field)) fields.queryChunks[index] = sql`${field}::text`;
    }
  } else {
    for (const inner of chunk.queryChunks) selectAmountsAsText(inner);
  }
}

function isAmount(field: SQLChunk): boolean {
  return is(field, Column) && field.dataType === 'custom' && field.getSQLType() === 'numeric';
}
