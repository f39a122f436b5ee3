import { Currency, ExactMoney, Money, Percent, Price } from 'centime';
import { anyMoney, anyPercent, anyPrice } from 'centime/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { check, outcome } from '../support/index.js';
import { LOCALES } from '../support/locales.js';

const STYLES = [
  {},
  { currencyDisplay: 'narrowSymbol' },
  { currencyDisplay: 'code' },
  { currencyDisplay: 'name' },
  { currencySign: 'accounting' },
  { currencySign: 'accounting', currencyDisplay: 'code' },
  { signDisplay: 'always', useGrouping: false },
];

function misreadings(locale, currencies, known) {
  const failures = [];
  for (const currency of currencies) {
    for (const minor of [0n, 5n, -100n, 123456n, -12345678901n]) {
      const money = Money.fromMinor(minor, currency);
      for (const style of known
        ? STYLES
        : STYLES.filter(({ currencyDisplay }) => !/name|narrow/.test(currencyDisplay))) {
        const text = money.format(locale, style);
        const read = outcome(() => Money.parseLocale(text, { locale, currency: known ? currency : undefined }));
        if (read !== money.toString()) failures.push(`${locale} ${JSON.stringify(text)} ${money}: ${read}`);
      }
    }
  }
  return failures;
}

it('covers at least 100 locales', () => {
  expect(LOCALES.length).toBeGreaterThan(100);
});

it('reads back what format prints, in every locale and style', () => {
  const currencies = ['USD', 'JPY', 'KWD', 'DKK', 'CVE'];
  expect(LOCALES.flatMap((locale) => misreadings(locale, currencies, true))).toEqual([]);
});

it.each(['en', 'ar-EG', 'de-CH', 'pt-CV', 'es-PY', 'en-BE', 'it', 'he'])(
  'reads back every currency in %s',
  (locale) => {
    expect(misreadings(locale, Currency.all(), true)).toEqual([]);
  },
);

it.each(['en-CA', 'da', 'ar-EG', 'pt-CV', 'ja'])('tells the currency from its symbol or code in %s', (locale) => {
  const current = Currency.all().filter(({ withdrawn, code }) => !withdrawn && code !== 'XXX');
  expect(misreadings(locale, current, false)).toEqual([]);
});

it('reads back any amount, in any locale, currency and style', () => {
  check(
    anyMoney(),
    anyPrice(),
    fc.constantFrom(...LOCALES),
    fc.constantFrom(...STYLES),
    (money, price, locale, style) => {
      expect(Money.parseLocale(money.format(locale, style), { locale, currency: money.currency })).toEqual(money);
      expect(Price.parseLocale(price.format(locale, style), { locale, currency: price.currency })).toEqual(price);
    },
  );
});

it('reads back an exact amount of either sign, with every decimal', () => {
  check(anyPrice(), fc.boolean(), fc.constantFrom(...LOCALES), (price, isNegative, locale) => {
    const { amount, currency } = price;
    const text = isNegative ? `(${price.format(locale)})` : price.format(locale);
    const expected = ExactMoney.of(amount, currency).times(isNegative ? -1 : 1);
    expect(ExactMoney.parseLocale(text, { locale, currency })).toEqual(expected);
  });
});

it('reads back a price that is printed with three decimals, also in a currency that is used without any', () => {
  const styles = [...STYLES.slice(0, 4), { style: 'decimal' }].map((style) => ({ ...style, minimumFractionDigits: 3 }));
  const prices = fc.constantFrom('JPY 150.25', 'VND 450', 'VND 7.2', 'HUF 15', 'IDR 31', 'CLP 1.5').map(Price.parse);
  const locales = fc.oneof(fc.constantFrom('ja', 'vi', 'id', 'hu', 'es-CL'), fc.constantFrom(...LOCALES));
  check(prices, locales, fc.constantFrom(...styles), (price, locale, style) => {
    // These print bare numbers in two ways.
    fc.pre(style.style !== 'decimal' || !/-(?:AT|BE|CH|150|CV)/.test(locale));
    expect(Price.parseLocale(price.format(locale, style), { locale, currency: price.currency })).toEqual(price);
  });
});

it('reads back percentages in every locale', () => {
  const percents = ['0%', '5.5%', '-8.875%', '7125%', '-1234567.5%', '0.000000000000000000000001%'];
  const failures = LOCALES.flatMap((locale) =>
    percents
      .map((percent) => [percent, Percent.parse(percent).format(locale)])
      .filter(([percent, text]) => outcome(() => Percent.parseLocale(text, { locale })) !== percent)
      .map(([, text]) => `${locale} ${text}`),
  );
  expect(failures).toEqual([]);
});

it('reads back any percentage', () => {
  check(anyPercent(), fc.constantFrom(...LOCALES), (percent, locale) => {
    expect(Percent.parseLocale(percent.format(locale), { locale })).toEqual(percent);
  });
});

it('reads back symbols that also stand for thousands or millions', () => {
  const failures = ['my', 'en-ZM', 'en-PG', 'km', 'he', 'st'].flatMap((locale) =>
    misreadings(Intl.NumberFormat.supportedLocalesOf([locale, 'en'])[0], ['MMK', 'ZMW', 'PGK', 'LSL'], true),
  );
  expect(failures).toEqual([]);
});

it("reads one locale's numbers in any other, given their decimal mark", () => {
  const writers = fc.constantFrom(['en', '.'], ['de', ','], ['fr', ','], ['de-CH', '.']);
  check(anyMoney(), writers, fc.constantFrom(...LOCALES), (money, [writer, decimalMark], locale) => {
    const text = money.format(writer, { style: 'decimal' });
    expect(Money.parseLocale(text, { locale, currency: money.currency, decimalMark })).toEqual(money);
  });
});

it('reads back an amount with DR or CR in place of its sign', () => {
  check(anyMoney(), fc.constantFrom(...LOCALES), (money, locale) => {
    const text = `${money.abs().format(locale)} ${money.isNegative() ? 'DR' : 'CR'}`;
    expect(Money.parseLocale(text, { locale, currency: money.currency, debit: 'negative' })).toEqual(money);
  });
});

it('reads back defined currencies', () => {
  const currencies = [
    Currency.define({ code: 'ETH', digits: 18, symbol: 'Ξ' }),
    Currency.define({ code: 'BTC', digits: 8, symbol: '₿' }),
    Currency.define({ code: '1INCH', digits: 24 }),
  ];
  expect(['en', 'de', 'ar-EG', 'nl'].flatMap((locale) => misreadings(locale, currencies, true))).toEqual([]);
});
