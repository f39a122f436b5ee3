import { tagOf } from './brand.js';
import { CentimeError, type ErrorCode, invalidArgument, outOfRange } from './errors.js';
import { MAX_TEXT_LENGTH } from './limits.js';
import { expected, show } from './show.js';

const NO_OPTIONS = /* @__PURE__ */ Object.freeze({});

/** Whether this is an object that holds fields: not an array, a Map, a Date or a value. */
export function isFields(input: unknown): input is Record<string, unknown> {
  if (typeof input !== 'object' || input === null) return false;
  if (input.constructor === Object) return true;
  return Object.prototype.toString.call(input) === '[object Object]' && tagOf(input) === undefined;
}

/** Checks an object of named arguments. A misspelt key is refused, since ignoring it would apply a default. */
export function readFields<T extends object>(input: T, keys: readonly (keyof T & string)[]): T {
  if (!isFields(input)) throw expected(`an object with ${keys.join(', ')}`, input);
  for (const key in input) {
    if (!isAmong(key, keys)) {
      throw invalidArgument(`${show(key)} is not known here. Use ${keys.join(', ')}.`);
    }
  }
  return input;
}

/** Names are few and compare by address, so this loop is quicker than the call of `includes`. */
function isAmong(key: string, keys: readonly string[]): boolean {
  for (let index = 0; index < keys.length; index++) if (keys[index] === key) return true;
  return false;
}

/** Like {@link readFields}, for an object that may be left out. */
export function readOptions<T extends object>(options: T | undefined, keys: readonly (keyof T & string)[]): Partial<T> {
  return options === undefined ? NO_OPTIONS : readFields(options, keys);
}

/** Drops the index that `texts.map(Money.parse)` passes where the options go. */
export function unlessIndex<T>(options: T | undefined): T | undefined {
  return typeof options === 'number' ? undefined : options;
}

export function readChoice<T extends string>(name: string, input: unknown, choices: readonly T[]): T {
  if (choices.includes(input as T)) return input as T;
  throw invalidArgument(`${name} must be one of ${choices.join(', ')}, but got ${show(input)}.`);
}

export function readFlag(name: string, input: unknown = false): boolean {
  if (typeof input !== 'boolean') throw expected(`true or false for ${name}`, input);
  return input;
}

/** Checks for a safe integer, and turns -0 into 0. */
export function readInteger(name: string, input: unknown): number {
  if (!Number.isInteger(input)) throw expected(`a whole number for ${name}`, input);
  if (!Number.isSafeInteger(input)) throw outOfRange(`${name} is ${show(input)}, which is beyond a safe integer.`);
  return withoutNegativeZero(input as number);
}

/** Turns -0 into 0. The two print alike, but test matchers tell them apart, so no value may hold -0. */
export function withoutNegativeZero(number: number): number {
  return number === 0 ? 0 : number;
}

export function readIterable<T>(name: string, input: Iterable<T>): Iterable<T> {
  const list: unknown = input;
  if (typeof list !== 'object' || list === null || !(Symbol.iterator in list))
    throw expected(`a list of ${name}`, list);
  return input;
}

/** Copies an iterable to an array, in which holes become undefined. */
export function readList<T>(name: string, input: Iterable<T>): T[] {
  return [...readIterable(name, input)];
}

/** The front door of every parser: checks that the input is text of a sane length, and trims it. */
export function readText(input: unknown, code: ErrorCode, maxLength: number = MAX_TEXT_LENGTH): string {
  if (typeof input !== 'string') {
    const advice = isFields(input) ? ' A value has to travel as its toJSON(), since a copy loses its class.' : '';
    throw new CentimeError(code, `Expected text, but got ${show(input)}.${advice}`);
  }
  if (input.length > maxLength) {
    throw outOfRange(`${show(input)} has ${input.length} characters, but the limit is ${maxLength}.`);
  }
  return input.trim();
}
