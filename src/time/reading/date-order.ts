// Which of a typed date's numbers can be the year, the month and the day.
import { type DateField, type DateLayout, joinsOf } from './date-layouts.js';
import type { Phrase } from './date-words.js';
import type { Vocabulary } from './vocabulary.js';

/** The field that each number stands for. Beside a month's name, none is the month. */
export type Order = readonly DateField[];

const YEAR_MONTH_DAY: Order = ['year', 'month', 'day'];
const DAY_MONTH_YEAR: Order = ['day', 'month', 'year'];
const MONTH_DAY_YEAR: Order = ['month', 'day', 'year'];
/** The index of the year where no number has more than two digits. */
const NO_LONG_YEAR = -1;

/** Every way to take the numbers of `text`, given one reading of its words. Only their lengths count. */
export function arrange(text: string, numbers: readonly string[], phrase: Phrase, vocabulary: Vocabulary): Order[] {
  if (numbers.length !== (phrase.month ? 2 : 3)) return [];
  if (phrase.month) return besideMonthName(numbers, phrase, vocabulary);
  return possibleOrders(joinsOf(text), numbers, phrase, vocabulary);
}

function besideMonthName(
  [first = '', second = '']: readonly string[],
  phrase: Phrase,
  vocabulary: Vocabulary,
): Order[] {
  const yearFirst: Order = ['year', 'day'];
  const yearLast: Order = ['day', 'year'];
  if (first.length > 2) return [yearFirst];
  if (second.length > 2) return [yearLast];
  if (vocabulary.shortYearVaries() || phrase.era === 'beforeCommon') return [yearLast, yearFirst];
  if (!vocabulary.yearFirst()) return [yearLast];
  // With an English month may come the English order, as in a spreadsheet's "04-Mar-24".
  return phrase.isEnglish ? [yearFirst, yearLast] : [yearFirst];
}

function possibleOrders(joins: string, numbers: readonly string[], phrase: Phrase, vocabulary: Vocabulary): Order[] {
  const yearAt = numbers.findIndex((digits) => digits.length > 2);
  const hasShortYear = yearAt === NO_LONG_YEAR;
  const hasMarkers = phrase.markers.length > numbers.length;
  const hasYearSuffix = hasMarkers && vocabulary.yearSuffixes().includes(phrase.markers.at(-1) as string);
  const fitting = vocabulary.layouts({ withWeekday: phrase.weekday !== undefined }).filter((layout) => {
    const markers = hasYearSuffix && layout.order[2] === 'year' ? phrase.markers.slice(0, -1) : phrase.markers;
    const yearFits = hasShortYear || layout.order[yearAt] === 'year';
    return yearFits && follows(markers, layout);
  });
  const [usual] = fitting;
  if (!usual) return hasMarkers ? [] : ordersAroundYear(yearAt);

  const isPadded = numbers.every((digits) => digits.length > 1);
  const alike = fitting.filter((layout) => layout.joins === joins && (isPadded || !layout.isPadded));
  const style = alike.find((layout) => layout.isStyle);
  const rivals = alike.filter((layout) => isRival(layout, style, yearAt));
  const orders = [style ?? usual, ...rivals].map((layout) => layout.order);
  // With an era, Intl often has yet another order.
  if (phrase.era === 'beforeCommon' && hasShortYear) return [...orders, YEAR_MONTH_DAY, DAY_MONTH_YEAR, MONTH_DAY_YEAR];
  if (style || hasMarkers || usual.order[0] !== 'year') return orders;

  // Whatever a locale prints, many put the month after a leading year.
  orders.push(YEAR_MONTH_DAY);
  // Where only the numeric dates start with the year, as in Canada and Sweden, people write in the other orders too.
  if (hasShortYear && joins !== usual.joins && !vocabulary.yearFirst()) orders.push(DAY_MONTH_YEAR, MONTH_DAY_YEAR);
  return orders;
}

/**
 * With other options, Intl prints some locales' numbers in another order than their styles have. Such a layout gives a
 * second reading, unless a style prints the same text.
 */
function isRival(layout: DateLayout, style: DateLayout | undefined, yearAt: number): boolean {
  if (layout.hasWeekday) return true;
  if (layout.hasShortYear !== (yearAt === NO_LONG_YEAR)) return false;
  return !style || (layout.hasShortYear && !style.hasShortYear && layout.order[2] !== style.order[2]);
}

/** For a year in a place where the locale has none. After a year comes the month; before one, either may lead. */
function ordersAroundYear(yearAt: number): Order[] {
  if (yearAt === 0) return [YEAR_MONTH_DAY];
  return yearAt === 2 ? [DAY_MONTH_YEAR, MONTH_DAY_YEAR] : [];
}

/** Whether the numbers and markers come in the layout's order. Markers may be left out. */
export function follows(markers: readonly string[], layout: DateLayout): boolean {
  let next = 0;
  for (const marker of layout.markers) if (markers[next] === marker) next++;
  return next === markers.length;
}
