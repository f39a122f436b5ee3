import { typeNameOf } from './brand.js';
import { type CentimeError, invalidArgument } from './errors.js';

const SHOWN_LENGTH = 80;
const COPY_OF_VALUE =
  'the fields of a value without its class, as structuredClone leaves them (send its toJSON(), or use defineCodec)';

/** Describes any input for an error message: short, on one line, and without the contents of objects. */
export function show(input: unknown): string {
  if (typeof input === 'string') return JSON.stringify(shorten(input));
  const type = typeNameOf(input);
  if (type !== undefined) return `${type}(${shorten(String(input))})`;
  if (typeof input === 'bigint') return shorten(`${input}n`);
  if (Array.isArray(input)) return 'an array';
  if (input instanceof Date) return 'a Date';
  if (typeof input === 'function') return 'a function';
  if (typeof input !== 'object' || input === null) return shorten(String(input));
  return isCopyOfValue(input) ? COPY_OF_VALUE : 'an object';
}

/** Whether an object has what only the inside of an amount, a currency or a moment has. JSON has none of it. */
function isCopyOfValue(input: object): boolean {
  const { minor, numerator } = input as Record<string, unknown>;
  if (typeof minor === 'bigint' || typeof numerator === 'bigint') return true;
  return 'definedSymbol' in input || 'nanosecondOfMillisecond' in input;
}

function shorten(text: string): string {
  return text.length > SHOWN_LENGTH ? `${text.slice(0, SHOWN_LENGTH)}…` : text;
}

/** The error for an argument of the wrong type. */
export function expected(what: string, input: unknown, advice = ''): CentimeError {
  return invalidArgument(`Expected ${what}, but got ${show(input)}.${advice && ` ${advice}`}`);
}
