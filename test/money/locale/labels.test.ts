import { Money } from 'centime';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { describeParsers } from '../../support/fuzz.js';
import { check, outcome } from '../../support/index.js';
import { at, describeTexts } from './texts.js';

const EVERYDAY_NAMES = [
  ['ريال', 'ar-SA', 'SAR'],
  ['ريال', 'ar-QA', 'QAR'],
  ['درهم', 'ar-AE', 'AED'],
  ['دينار', 'ar-KW', 'KWD'],
  ['جنيه', 'ar-EG', 'EGP'],
  ['ریال', 'fa-IR', 'IRR'],
  ['dollars', 'en-US', 'USD'],
  ['dollars', 'fr-CA', 'CAD'],
  ['pounds', 'en-GB', 'GBP'],
  ['rupees', 'en-IN', 'INR'],
  ['रुपये', 'hi-IN', 'INR'],
  ['rand', 'en-ZA', 'ZAR'],
  ['naira', 'en-NG', 'NGN'],
  ['shillings', 'en-KE', 'KES'],
  ['ZiG', 'en-ZW', 'ZWG'],
  ['pesos', 'es-MX', 'MXN'],
  ['pesos', 'es-CO', 'COP'],
  ['soles', 'es-PE', 'PEN'],
  ['reais', 'pt-BR', 'BRL'],
  ['Franken', 'de-CH', 'CHF'],
  ['francs', 'fr-CH', 'CHF'],
  ['kronor', 'sv-SE', 'SEK'],
  ['kroner', 'nb-NO', 'NOK'],
  ['złotych', 'pl-PL', 'PLN'],
  ['korun', 'cs-CZ', 'CZK'],
  ['forint', 'hu-HU', 'HUF'],
  ['гривень', 'uk-UA', 'UAH'],
  ['lira', 'tr-TR', 'TRY'],
  ['שקלים', 'he-IL', 'ILS'],
  ['rupiah', 'id-ID', 'IDR'],
  ['ringgit', 'ms-MY', 'MYR'],
  ['টাকা', 'bn-BD', 'BDT'],
  ["so'm", 'uz-UZ', 'UZS'],
  ['DH', 'fr-MA', 'MAD'],
  ['块', 'zh-CN', 'CNY'],
];

it.each(EVERYDAY_NAMES)('reads %s in %s as %s, with or without the currency', (name, locale, currency) => {
  const read = [currency, undefined].map((wanted) =>
    outcome(() => Money.parseLocale(`100 ${name}`, at(locale, wanted))),
  );
  expect(read).toEqual(Array(2).fill(String(Money.of(100, currency))));
});

it('reads any amount between the symbol and the everyday name of its currency', () => {
  check(fc.constantFrom(...EVERYDAY_NAMES), fc.bigInt(0n, 10n ** 12n), ([name, locale, currency], minor) => {
    const money = Money.fromMinor(minor, currency);
    const text = `${money.currency.symbol(locale)} ${money.format(locale, { style: 'decimal' })} ${name}`;
    expect(Money.parseLocale(text, { locale, currency })).toEqual(money);
  });
});

describeTexts('a name without its country', [
  ['without the symbol that Intl adds to it', '5 Türk lirası', at('tr'), 'TRY 5.00'],
  ['of the expected currency, abroad', '100 pesos', at('en-US', 'MXN'), 'MXN 100.00'],
  ['of no expected currency, abroad', '100 pesos', at('en-US'), 'INVALID_AMOUNT: "pesos" is not a currency'],
  ["of the locale's, where another is expected", '100 dollars', at('en-US', 'EUR'), 'CURRENCY_MISMATCH: got USD'],
  ['is not that of a fund', '100 Euro', at('de-CH'), 'EUR 100.00'],
  ['is not the country alone', '100 Mexican', at('en-US', 'MXN'), 'INVALID_AMOUNT: is not a currency'],
  ['is not that of another country', '100 Canadian dollars', at('en-US', 'USD'), 'CURRENCY_MISMATCH: got CAD'],
  ['the franc of West Africa', '5 000 FCFA', at('fr-SN', 'XOF'), 'XOF 5000'],
]);

describeTexts('two labels of one currency', [
  ['on either side', '￥25,960 円', at('ja-JP'), 'JPY 25960'],
  ['of which one settles the other', '¥25,960円', at('zh-CN'), 'JPY 25960'],
  ['won', '₩15,000원', at('ko'), 'KRW 15000'],
  ['Taiwan dollars', 'NT$100元', at('zh-TW'), 'TWD 100.00'],
  ['pesos', '$100 M.N.', at('es-MX'), 'MXN 100.00'],
  ['both before', 'RMB ¥100', at('zh-CN'), 'CNY 100.00'],
  ['both after', '100元人民币', at('zh-CN'), 'CNY 100.00'],
  ['a symbol and a name', '€5 euros', at('en-IE'), 'EUR 5.00'],
  ['another than the expected', '￥500円', at('ja', 'USD'), 'CURRENCY_MISMATCH: got JPY'],
  ['of two currencies', '€500円', at('ja'), 'INVALID_AMOUNT: is not a currency'],
  ['one of which means thousands', '5 K kwacha', at('en-ZM', 'ZMW'), 'INVALID_AMOUNT: Write every digit'],
]);

describeParsers([
  [
    'Money.parseLocale with two labels, a side or a filler',
    (text) => Money.parseLocale(text, { locale: 'de-CH', debit: 'negative', dash: 'filler' }),
    fc.constantFrom('Fr. 13.35 Franken', 'CHF 13.35 S', 'Haben 5 €', 'CHF -.80', '¥25,960円-'),
  ],
]);
