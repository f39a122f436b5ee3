import { Currency, ExactMoney, Invoice, Money, MoneyBag, Price, TaxedMoney } from 'centime';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { check, outcome } from '../support/index.js';

const invoice = (currency, line, more) =>
  Invoice.fromJSON({ currency, lines: [{ price: '0', quantity: '1', tax: '0%', ...line }], ...more }).gross;

const READERS = {
  Money: (amount, currency) => Money.fromJSON({ amount, currency }),
  Price: (amount, currency) => Price.fromJSON({ amount, currency }),
  ExactMoney: (amount, currency) => ExactMoney.fromJSON({ amount, currency }),
  MoneyBag: (amount, currency) => MoneyBag.fromJSON([{ amount, currency }]).get(currency),
  TaxedMoney: (amount, currency) => TaxedMoney.fromJSON({ net: amount, tax: 0, gross: amount, currency }).gross,
  'an invoice price': (price, currency) => invoice(currency, { price }),
  'a line charge': (amount, currency) => invoice(currency, { charges: [amount] }),
  'a document charge': (amount, currency) => invoice(currency, {}, { charges: [{ amount, tax: '0%' }] }),
};

describe.each(Object.entries(READERS))('a JSON number in %s', (_name, read) => {
  const reading = (text, currency) => outcome(() => read(JSON.parse(text), currency));

  it.each([
    ['19.9', 'USD', 'USD 19.90'],
    ['20000000000000.01', 'IDR', 'IDR 20000000000000.01'],
    ['4000000000000001', 'VND', 'VND 4000000000000001'],
    ['90071992547409.93', 'USD', 'INVALID_AMOUNT'],
    ['1000000000000000.01', 'USD', 'INVALID_AMOUNT'],
    ['9007199254740.993', 'KWD', 'INVALID_AMOUNT'],
    ['900719925474.0993', 'CLF', 'INVALID_AMOUNT'],
    ['9007199254740993', 'JPY', 'INVALID_AMOUNT'],
  ])('reads %s %s as %s', (text, currency, expected) => {
    expect(reading(text, currency)).toBe(expected);
  });

  it('is the amount that was written, or is refused', () => {
    const minors = fc.integer({ min: 40, max: 56 }).chain((bits) => fc.bigInt(1n << BigInt(bits), 2n << BigInt(bits)));
    check(minors, fc.constantFrom('JPY', 'USD', 'KWD', 'CLF'), (minor, currency) => {
      const { amount } = Money.fromMinor(minor, currency);
      expect([`${currency} ${amount}`, 'INVALID_AMOUNT']).toContain(reading(amount, currency));
    });
  });
});

it('refuses a large JSON number whose own last decimal is blurred', () => {
  expect(outcome(() => READERS.Price(JSON.parse('10000000000000.001'), 'USD'))).toBe('INVALID_AMOUNT');
});

it('takes only a short JSON number in a currency of many decimals', () => {
  const currencies = [Currency.define({ code: 'ETH', digits: 18 })];
  const readNumber = (text) =>
    outcome(() => Money.fromJSON({ amount: JSON.parse(text), currency: 'ETH' }, { currencies }));
  expect(['0', '0.1', '1.234567890123456789'].map(readNumber)).toEqual([
    'ETH 0.000000000000000000',
    'ETH 0.100000000000000000',
    'INVALID_AMOUNT',
  ]);
});
