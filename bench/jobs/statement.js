// A date and an amount as people write them in a locale, to their stored forms.
import { DateTimeFormatter, LocalDate } from '@js-joda/core';
import { Money, PlainDate } from 'centime';
import currencyJs from 'currency.js';
import { MARKETS, MONEY_FORMATS, prepared, rowsOf } from './job.js';

const layout = (pattern, decimal) => ({ dates: DateTimeFormatter.ofPattern(pattern), amounts: { decimal } });
const LAYOUTS = {
  'en-US': layout('MM/dd/uuuu', '.'),
  'en-GB': layout('dd/MM/uuuu', '.'),
  'de-DE': layout('dd.MM.uuuu', ','),
  'fr-FR': layout('dd/MM/uuuu', ','),
};

const dateFormats = prepared(
  Object.keys(LAYOUTS),
  (locale) => new Intl.DateTimeFormat(locale, { year: 'numeric', month: '2-digit', day: '2-digit', timeZone: 'UTC' }),
);

export const statement = {
  name: 'Typed statement',
  rows: rowsOf(({ amount, date, oneOf }) => {
    const { locale, currency } = oneOf(MARKETS);
    return {
      locale,
      currency,
      date: dateFormats.get(locale).format(date()),
      amount: MONEY_FORMATS.get(locale).format(oneOf([1, -1]) * amount(20_000)),
    };
  }),
  stacks: {
    Centime({ date, amount, locale, currency }) {
      const day = PlainDate.parseLocale(date, { locale });
      return `${day.toString()} ${Money.parseLocale(amount, { locale, currency }).amount}`;
    },
    'js-joda and currency.js'({ date, amount, locale }) {
      const { dates, amounts } = LAYOUTS[locale];
      return `${LocalDate.parse(date, dates).toString()} ${currencyJs(amount, amounts).toString()}`;
    },
  },
};
