// Collects the terms of a duration's text, such as "1.5 hours", into its fields.
import { type CentimeError, worded } from '../../core/errors.js';
import { MAX_SECOND_DECIMALS } from '../../core/limits.js';
import { show } from '../../core/show.js';
import {
  type AllFields,
  FIELD_NAMES,
  type FieldName,
  nanosecondsIn,
  rankOf,
  zeroFields,
} from '../base/duration-fields.js';
import { invalidDuration } from '../base/errors.js';

/** Takes terms one by one. They have one sign. */
export class DurationTerms {
  readonly fields: AllFields = zeroFields();
  declare private readonly input: unknown;
  /** The sign of the terms so far, or 0 while they are all zero. */
  private sign: number = 0;

  constructor(input: unknown) {
    this.input = input;
  }

  /**
   * @param sign 1 or -1.
   * @param decimals The digits after the point, if any.
   */
  add(unit: FieldName, sign: number, whole: number, decimals: string | undefined): void {
    const nanoseconds = decimals === undefined ? 0 : this.nanosecondsOf(unit, decimals);
    if (whole === 0 && nanoseconds === 0) return;
    if (this.sign === -sign) {
      const error = this.error('has terms of both signs, but a duration has one. Apply them to a date one by one.');
      throw worded(error, 'must not mix positive and negative parts');
    }
    this.sign = sign;
    if (whole !== 0) this.fields[unit] += sign * whole;
    if (nanoseconds !== 0) this.spreadBelow(unit, nanoseconds);
  }

  /** Whether the terms so far come to less than zero. */
  isNegative(): boolean {
    return this.sign < 0;
  }

  /** The error for this text. `cause` continues a sentence that starts with it. */
  error(cause: string): CentimeError {
    return invalidDuration(`${show(this.input)} ${cause}`);
  }

  private nanosecondsOf(unit: FieldName, decimals: string): number {
    if (rankOf(unit) <= rankOf('days')) {
      const error = this.error(`has decimals of ${unit}, whose length varies. Write whole numbers of smaller units.`);
      throw worded(error, 'must have whole years, months, weeks and days');
    }
    const size = nanosecondsIn(unit);
    const limit = Math.min(MAX_SECOND_DECIMALS, Math.log10(size));
    if (decimals.length > limit) {
      const error = this.error(`has ${decimals.length} decimals of ${unit}, but the limit is ${limit}.`);
      throw worded(error, `must have at most ${limit} decimals`, { decimals: limit });
    }
    return Number(decimals) * (size / 10 ** decimals.length);
  }

  private spreadBelow(unit: FieldName, nanoseconds: number): void {
    for (let index = rankOf(unit) + 1; nanoseconds > 0; index++) {
      const smaller = FIELD_NAMES[index] as FieldName;
      const size = nanosecondsIn(smaller);
      const count = Math.floor(nanoseconds / size);
      if (count > 0) this.fields[smaller] += this.sign * count;
      nanoseconds -= count * size;
    }
  }
}
