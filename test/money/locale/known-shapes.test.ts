import { attempt, Money } from 'centime';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { check } from '../../support/index.js';

/** Text of more than 40 characters is never read by its shape. */
const padded = (text) => text.padEnd(41);

function answer(text, options) {
  const result = attempt(() => Money.parseLocale(text, options));
  return result.ok ? result.value.toString() : result.error.code;
}

const anyShape = fc
  .tuple(
    fc.constantFrom('', '', '', '-', '(', '$', '€', '-€', 'Rs.', 'kr.', '¥', 'EUR ', 'XT# ', '５'),
    fc.oneof(fc.stringMatching(/^#{1,3}([.,' \u202f]###){0,2}([.,]#{1,3})?$/), fc.stringMatching(/^[#.,$€-]{1,7}$/)),
    fc.constantFrom('', '', '', '-', ',-', ')', ' €', '\u00a0€', ' CR', ' (19##)'),
  )
  .map((parts) => parts.join(''));
const anyDigits = fc.stringMatching(/^[0015-9]{16}$/);
const anyOptions = fc.record({
  locale: fc.constantFrom('en-US', 'de-DE', 'de-AT', 'fr-FR', 'en-IN', 'en-ZA', 'ja-JP', 'pt-CV'),
  currency: fc.constantFrom('EUR', 'EUR', 'USD', 'INR', 'JPY', 'KWD'),
  rounding: fc.constantFrom(undefined, 'floor'),
});

it('reads a text of a known shape as it reads one of a new shape', () => {
  check(anyShape, fc.array(anyDigits, { minLength: 4, maxLength: 6 }), anyOptions, (shape, fillings, options) => {
    const texts = fillings.map((digits) => shape.replace(/#/g, (_, index) => digits[index % digits.length]));
    expect(texts.map((text) => answer(text, options))).toEqual(texts.map((text) => answer(padded(text), options)));
  });
});

it('keeps apart what it learnt for each locale, currency and option, and judges a leading zero afresh', () => {
  const us = { locale: 'en-US', currency: 'USD' };
  const answers = [
    answer('1,234', us),
    answer('5,670', us),
    answer('0,670', us),
    answer('5,670', { ...us, locale: 'de-DE' }),
    answer('5,670', { ...us, currency: 'CAD' }),
    answer('5,670', { ...us, decimalMark: ',' }),
    answer('€12', { locale: 'en-US' }),
    answer('€34', { locale: 'en-US' }),
    answer('€34', us),
  ];
  expect(answers).toEqual([
    'USD 1234.00',
    'USD 5670.00',
    'AMBIGUOUS_INPUT',
    'USD 5.67',
    'CAD 5670.00',
    'USD 5.67',
    'EUR 12.00',
    'EUR 34.00',
    'CURRENCY_MISMATCH',
  ]);
});
