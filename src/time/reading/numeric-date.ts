// The fast path of reading typed dates: three numbers, with a year of four digits, whose order the locale settles.
import { memoize } from '../../core/cache.js';
import { ZERO } from '../../core/char-codes.js';
import { shapeOf } from '../../core/digit-template.js';
import { epochDayOf } from '../base/iso-calendar.js';
import { arrangementsOf } from './date-shape.js';
import { exists } from './typed-date.js';
import type { Vocabulary } from './vocabulary.js';

type Span = readonly [start: number, end: number];
type Layout = Readonly<Record<'year' | 'month' | 'day', Span>>;

/** ISO dates are left out, since they are read in one way whatever the locale's order is. */
const NUMERIC_SHAPE = /^(?:00?[./-]00?[./-]0000|0000[./]00?[./]00?)$/;
const MAX_LENGTH = '00/00/0000'.length;

const layoutsIn = /* @__PURE__ */ memoize(256, (vocabulary: Vocabulary) =>
  memoize(128, (shape: string) => layoutOf(shape, vocabulary)),
);

/** Gives false where the shape alone does not settle the reading. */
function layoutOf(shape: string, vocabulary: Vocabulary): Layout | false {
  const isOrdinary =
    vocabulary.calendar === 'gregory' && vocabulary.otherCalendars.length === 0 && !vocabulary.lacksData;
  if (!isOrdinary || !NUMERIC_SHAPE.test(shape)) return false;
  const [first, ...others] = arrangementsOf(shape, vocabulary);
  if (!first || others.some(({ monthAt, dayAt }) => monthAt !== first.monthAt || dayAt !== first.dayAt)) return false;
  const spans = Array.from(shape.matchAll(/0+/g), ({ 0: digits, index }): Span => [index, index + digits.length]);
  return { year: spans[first.yearAt] as Span, month: spans[first.monthAt] as Span, day: spans[first.dayAt] as Span };
}

function numberAt(text: string, span: Span): number {
  let number = 0;
  for (let index = span[0]; index < span[1]; index++) number = number * 10 + (text.charCodeAt(index) - ZERO);
  return number;
}

/** The epoch day, or undefined for any text that is left to the general reader. */
export function readNumericDate(input: unknown, vocabulary: Vocabulary): number | undefined {
  if (typeof input !== 'string' || input.length > MAX_LENGTH) return undefined;
  const layout = layoutsIn(vocabulary)(shapeOf(input));
  if (!layout) return undefined;
  const date = {
    year: numberAt(input, layout.year),
    month: numberAt(input, layout.month),
    day: numberAt(input, layout.day),
  };
  return exists(date) ? epochDayOf(date) : undefined;
}
