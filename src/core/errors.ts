/** Why a call was refused. Codes are stable; messages may be reworded. */
export type ErrorCode =
  | 'INVALID_AMOUNT'
  | 'EXCESS_PRECISION'
  | 'UNKNOWN_CURRENCY'
  | 'CURRENCY_MISMATCH'
  | 'NEGATIVE_PRICE'
  | 'DIVISION_BY_ZERO'
  | 'INVALID_RATIOS'
  | 'RATE_NOT_FOUND'
  | 'INVALID_DATE_TIME'
  | 'INVALID_DURATION'
  | 'UNKNOWN_TIME_ZONE'
  | 'SKIPPED_TIME'
  | 'REPEATED_TIME'
  | 'AMBIGUOUS_INPUT'
  | 'OUT_OF_RANGE'
  | 'INVALID_ARGUMENT'
  | 'VALIDATION_FAILED';

/** The figures in an issue's message, by name, so that it can be translated. */
export type IssueParams = Readonly<Record<string, string | number | boolean | readonly (string | number | boolean)[]>>;

/** What an issue says in place of an error's own message. */
export interface Wording {
  readonly message: string;
  readonly params?: IssueParams | undefined;
}

const ERROR_BRAND = /* @__PURE__ */ Symbol.for('centime.error');

/** What Centime throws when it refuses a call. Branch on `code`. The message is written for a programmer. */
export class CentimeError extends Error {
  /** Why the call was refused. */
  declare readonly code: ErrorCode;
  /** @internal Set by {@link worded}. */
  declare readonly wording?: Wording;

  /** For a rule or a type of your own that refuses input as the built-in ones do. */
  constructor(code: ErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.name = 'CentimeError';
    this.code = code;
    Object.defineProperty(this, ERROR_BRAND, { value: true });
  }

  /** Whether this is a CentimeError, from any entry or copy of the package. */
  static is(this: void, error: unknown): error is CentimeError {
    return typeof error === 'object' && error !== null && ERROR_BRAND in error;
  }

  /** @internal Makes `instanceof` hold across entries and copies. A subclass keeps the usual meaning. */
  static override [Symbol.hasInstance](error: unknown): boolean {
    return this === CentimeError ? CentimeError.is(error) : super[Symbol.hasInstance](error);
  }
}

/** What {@link attempt} returns. */
export type Attempt<T> =
  { readonly ok: true; readonly value: T } | { readonly ok: false; readonly error: CentimeError };

/**
 * Runs a synchronous function and returns a `CentimeError` instead of throwing it. Any other error is rethrown.
 *
 * @example
 * attempt(() => Money.of('1.005', 'USD')).ok; // false
 */
export function attempt<T>(action: () => T): Attempt<T> {
  try {
    return { ok: true, value: action() };
  } catch (error) {
    if (CentimeError.is(error)) return { ok: false, error };
    throw error;
  }
}

/**
 * Gives an error a second message, for the person who filled in a form. An issue shows that one, or a general one for
 * the error's code if there is none. It reads on from a field's name ("must have at most 2 decimals"), and names
 * nothing of our API.
 */
export function worded(error: CentimeError, message: string, params?: IssueParams): CentimeError {
  return Object.defineProperty(error, 'wording', { value: { message, params }, configurable: true });
}

export function invalidArgument(message: string): CentimeError {
  return new CentimeError('INVALID_ARGUMENT', message);
}

export function outOfRange(message: string): CentimeError {
  return new CentimeError('OUT_OF_RANGE', message);
}

export function ambiguousInput(message: string): CentimeError {
  return new CentimeError('AMBIGUOUS_INPUT', message);
}
