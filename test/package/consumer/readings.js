// Prints and reads text in a locale, so that what one runtime makes of it can be compared with what another does.
import { attempt, Money, Percent, PlainDate, PlainDateTime, PlainTime, YearMonth } from 'centime';

const NUMBERS = [
  '1.250',
  '1,250',
  '12.50',
  '12,50',
  '1 250',
  '1.250,50',
  '1,250.50',
  '1,250,000',
  '1.250.000',
  '١٬٢٥٠',
];
/** Any of its three numbers could be the day, the month or a short year. */
const DATE = PlainDate.of(2011, 3, 4);
const TIME = PlainTime.of(15, 5);

/** For each kind of text: how it is read, what people type in any locale, and what a runtime prints in one. */
const KINDS = {
  amount: {
    // The dinar has three decimals, so that both readings of "1.250" are valid amounts.
    read: (text, locale) => Money.parseLocale(text, { locale, currency: 'KWD' }),
    typed: NUMBERS,
    print: (locale) => ['1.25', '-1250'].map((amount) => Money.of(amount, 'KWD').format(locale)),
  },
  'amount with a currency': {
    read: (text, locale) => Money.parseLocale(text, { locale }),
    // A symbol that the locale does not print is looked for among the names of all currencies, which takes too long.
    typed: [],
    print: (locale, currency) => [currency, 'USD'].map((code) => Money.of('1250', code).format(locale)),
  },
  percentage: {
    read: (text, locale) => Percent.parseLocale(text, { locale }),
    typed: NUMBERS.map((number) => `${number}%`),
    print: (locale) => [Percent.of('1.125').format(locale)],
  },
  date: {
    read: (text, locale) => PlainDate.parseLocale(text, { locale }),
    typed: ['3/4/2011', '03.04.2011', '03-04-2011', '03/04/11', '03.04.11', '2011/03/04', '2011.03.04', '03042011'],
    print: (locale) => ['short', 'medium', 'long'].map((dateStyle) => DATE.format(locale, { dateStyle })),
  },
  month: {
    read: (text, locale) => YearMonth.parseLocale(text, { locale }),
    typed: ['03/2011', '03/11', '2011/03'],
    print: () => [],
  },
  time: {
    read: (text, locale) => PlainTime.parseLocale(text, { locale }),
    typed: ['3:05', '15.05', '3:05 pm', '12:05 am'],
    print: (locale) => [TIME.format(locale, { timeStyle: 'short' })],
  },
  'date and time': {
    read: (text, locale) => PlainDateTime.parseLocale(text, { locale }),
    typed: ['3/4/2011 3:05', '03.04.11 15.05'],
    print: () => [],
  },
};

/** Those of the tags that this runtime says that it supports. */
export function claimed(tags) {
  return Intl.NumberFormat.supportedLocalesOf(tags);
}

/** The texts to read in each locale, with those that this runtime prints there. */
export function samples(locales) {
  return locales.flatMap(({ locale, currency }) =>
    Object.entries(KINDS).flatMap(([kind, { typed, print }]) =>
      [...typed, ...print(locale, currency)].map((text) => ({ locale, kind, text })),
    ),
  );
}

/** The value of each sample as text, or null where Centime refuses it. */
export function read(list) {
  return list.map(({ locale, kind, text }) => {
    const reading = attempt(() => KINDS[kind].read(text, locale));
    return reading.ok ? String(reading.value) : null;
  });
}
