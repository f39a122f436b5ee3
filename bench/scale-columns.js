// What parseColumn costs among ten locales, against reading the column once in the right one.
import { Money, parseColumn, PlainDate, PlainDateTime } from 'centime';
import { cpuMilliseconds, growthRow, median, randomInts, row } from './measure.js';

const SMALL = 10_000;
const LARGE = 10 * SMALL;
const TURNS = 7;
/** The right one comes last wherever it can be told. */
const LOCALES = ['en-US', 'en-CA', 'en-IN', 'es-MX', 'ja-JP', 'zh-CN', 'de-CH', 'fr-FR', 'en-GB', 'de-DE'];
const EUROS = { currency: 'EUR' };

const amounts = (count, print) => randomInts(count, 2e6).map((cents) => print(Money.fromMinor(cents - 1e6, 'EUR')));
const days = (count) => randomInts(count, 9000).map((offset) => PlainDate.of(2000, 1, 1).plus({ days: offset }));
const times = (count) =>
  randomInts(count, 7e8).map((seconds) => PlainDateTime.parse('2000-01-01T00:00').plus({ seconds }));
const german = (count) => amounts(count, (money) => money.format('de-DE', { style: 'decimal' }));

/** Each is a name, the type, the right locale, other options, and the cells. */
const COLUMNS = [
  ['German amounts', Money, 'de-DE', EUROS, german],
  ['amounts that nine read alike', Money, 'en-US', EUROS, (count) => amounts(count, ({ amount }) => amount)],
  [
    'amounts that only the last cell settles',
    Money,
    'de-DE',
    EUROS,
    (count) => [...randomInts(count - 1, 900).map((thousands) => `${thousands + 1}.500`), '1.234,50'],
  ],
  ['British dates', PlainDate, 'en-GB', {}, (count) => days(count).map((day) => day.format('en-GB'))],
  ['ISO dates, which all read alike', PlainDate, 'en-US', {}, (count) => days(count).map(String)],
  ['German dates and times', PlainDateTime, 'de-DE', {}, (count) => times(count).map((time) => time.format('de-DE'))],
];

/** The median milliseconds of two actions, which take turns. */
function timesOf(action, yardstick) {
  const turns = Array.from({ length: TURNS }, () => [cpuMilliseconds(action), cpuMilliseconds(yardstick)]);
  return [median(turns.map(([ours]) => ours)), median(turns.map(([, theirs]) => theirs))];
}

export function columns() {
  const rows = COLUMNS.map(([name, type, locale, options, cellsOf]) => {
    const cells = cellsOf(SMALL);
    const known = { ...options, locale };
    const [amongAll, inOne] = timesOf(
      () => parseColumn(type, cells, { ...options, locales: LOCALES }),
      () => cells.map((cell) => type.parseLocale(cell, known)),
    );
    return row(`Column of ${name}`, amongAll / inOne, '×', 3);
  });
  const [large, small] = [german(LARGE), german(SMALL)].map(
    (cells) => () => parseColumn(Money, cells, { ...EUROS, locales: LOCALES }),
  );
  return [...rows, growthRow('`parseColumn` of 100,000 cells', ...timesOf(large, small))];
}
