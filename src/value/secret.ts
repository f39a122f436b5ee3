import { readOptions } from '../core/arguments.js';
import { tagOf } from '../core/brand.js';
import { KEY, type Value } from '../core/value.js';
import {
  Defined,
  type DefinedType,
  derive,
  type Refined,
  type RefineOptions,
  SPEC,
  type Subclass,
  type TypeOptions,
} from './defined.js';

/** Checked text that only `reveal` gives back. It is the one kind of value that cannot be stored. */
export interface Secret<Name extends string> extends Value {
  readonly [Symbol.toStringTag]: `centime.secret.${Name}`;
  /** The text, exactly as it was given. */
  reveal(): string;
  /** Always `[redacted]`. */
  toString(): string;
  /** Always `[redacted]`, which `fromJSON` refuses. */
  toJSON(): string;
}

/** What `defineSecret` returns. */
export interface SecretType<Instance> extends DefinedType<Instance, string> {
  /**
   * Checks the text, without trimming it.
   *
   * @throws `VALIDATION_FAILED`, which does not quote the text.
   */
  of<T = Instance>(this: Subclass<T> | void, text: string): T;
  /** A new type with further rules, or with `replace`, other rules. */
  refine<T, Name extends string>(
    this: Subclass<T>,
    name: Name,
    options?: RefineOptions<string>,
  ): SecretType<Refined<T, Name>>;
}

const REDACTED = '[redacted]';

class SecretBase extends Defined {
  declare readonly reveal: () => string;

  /** Looks at every character, so that its time does not tell where two secrets differ. */
  override equals(other: unknown): boolean {
    if (tagOf(other) !== this[Symbol.toStringTag]) return false;
    const [own, theirs] = [this.reveal(), (other as SecretBase).reveal()];
    let difference = own.length ^ theirs.length;
    for (let index = 0; index < theirs.length; index++) difference |= own.charCodeAt(index) ^ theirs.charCodeAt(index);
    return difference === 0;
  }

  override toJSON(): string {
    return REDACTED;
  }
}

/**
 * Defines a type for a password or a key. Its text never appears in `toString`, JSON, `inspect` or an error.
 *
 * @example
 * defineSecret('ApiKey').of('sk_live_1234').toString(); // [redacted]
 */
export function defineSecret<Name extends string>(name: Name, options?: TypeOptions<string>): SecretType<Secret<Name>> {
  return derive(SecretBase, 'secret', name, readOptions(options, ['rules', 'description', 'example']), {
    readerFor: (type) => (text, reading) => {
      if (typeof text !== 'string') return reading.reportType('string');
      if (text === REDACTED)
        return reading.report('redacted', 'was redacted when it was written, and cannot be read back');
      if (!reading.obeys(type[SPEC].rules, text)) return undefined;
      // A closure is out of sight of inspect and of every serializer, and unlike #private it works behind a Proxy.
      return Object.freeze(Object.defineProperty(new type(KEY), 'reveal', { value: () => text }));
    },
    fromText: (text) => text,
    dataOf: (secret) => (secret as SecretBase).reveal(),
    describe: () => ({ type: 'string', writeOnly: true }),
  }) as never;
}
