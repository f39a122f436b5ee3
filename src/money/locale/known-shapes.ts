// The fast path of reading typed amounts. The only digit whose value bears on how text is read is the first, and only
// when it is zero. So one reading serves every other text that differs from it in nothing but its digits.
import { BoundedCache } from '../../core/cache.js';
import { isDigitCode, ZERO } from '../../core/char-codes.js';
import { type DigitTemplate, shapeOf, templateBetween } from '../../core/digit-template.js';
import { cachedFormatter } from '../../core/formatter-cache.js';
import type { CurrencyState } from '../currency/currency-state.js';
import type { Reading } from './doubts.js';

const MAX_LENGTH = 40;
const MAX_SHAPES = 64;

/** Whether this is short text with a first digit that is not zero. */
export function suitsShapes(input: unknown): boolean {
  if (typeof input !== 'string' || input.length > MAX_LENGTH) return false;
  for (let index = 0; index < input.length; index++) {
    const code = input.charCodeAt(index);
    if (isDigitCode(code)) return code !== ZERO;
  }
  return false;
}

/** How texts were read in one locale, with one currency expected or none. */
export class KnownShapes {
  private readonly byShape: BoundedCache<string, { template: DigitTemplate; currency: CurrencyState }> =
    new BoundedCache(MAX_SHAPES);

  /** Gives undefined for a shape that has not been learnt. */
  read(input: string): [amount: string, currency: CurrencyState] | undefined {
    const known = this.byShape.get(shapeOf(input));
    return known && [known.template.withDigitsOf(input), known.currency];
  }

  /** Learns nothing where the amount's digits are not just those of the text, as when a currency's name has some. */
  learn(input: string, { amount, currency }: Reading): void {
    const template = templateBetween(input, amount);
    if (template) this.byShape.keep(shapeOf(input), { template, currency });
  }
}

/** What is known for a locale that `readLocale` has checked. */
export function knownShapes(tag: string, wanted: CurrencyState | undefined): KnownShapes {
  return cachedFormatter(['typed amounts', tag, wanted], undefined, () => new KnownShapes());
}
