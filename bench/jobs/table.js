// A stored moment and a stored amount, shown in the reader's locale and zone.
import { Instant, Money } from 'centime';
import { MARKETS, MONEY_FORMATS, prepared, rowsOf, ZONES } from './job.js';

const timeFormats = prepared(
  MARKETS.map(({ locale }) => locale),
  (locale) =>
    prepared(
      ZONES,
      (timeZone) => new Intl.DateTimeFormat(locale, { dateStyle: 'medium', timeStyle: 'short', timeZone }),
    ),
);

export const table = {
  name: 'Table of payments',
  rows: rowsOf(({ amount, date, oneOf }) => ({
    ...oneOf(MARKETS),
    timeZone: oneOf(ZONES),
    at: date().toISOString(),
    amount: amount(20_000),
  })),
  stacks: {
    Centime: ({ at, amount, currency, locale, timeZone }) =>
      `${Instant.parse(at).format(locale, { timeZone })} ${Money.of(amount, currency).format(locale)}`,
    'Date and Intl': ({ at, amount, locale, timeZone }) =>
      `${timeFormats.get(locale).get(timeZone).format(Date.parse(at))} ${MONEY_FORMATS.get(locale).format(Number(amount))}`,
  },
};
