// Prints tokens. date-fns is handed the wall time as a UTCDate, so the host's zone never comes into it.
import { UTCDateMini } from '@date-fns/utc/date/mini';
import { format as formatZoned } from 'date-fns-tz/format';
import { formatters } from 'date-fns/format';
import type { Locale } from 'date-fns/locale';
import { memoize } from '../../core/cache.js';
import { DAY_MS, fromEpochDay, type IsoDate, modulo } from '../../time/base/iso-calendar.js';
import { timeOutOfRange } from '../../time/base/errors.js';
import { zoneName } from '../../time/printing/zone-name.js';
import { type Epoch, MAX_EPOCH_MS } from '../../time/base/epoch.js';
import { twoDigits } from '../../time/base/digits.js';
import { writeOffset } from '../../time/base/offset.js';

/** Complete, so that date-fns never falls back to what `setDefaultOptions` was told. */
export type Settings = { readonly locale: Locale } & Required<NonNullable<Locale['options']>>;

/** The decimals of a second, down to the nanosecond. */
export const FRACTION_DIGITS = 9;
/** From this many letters on, a zone's name is the long one, and an offset shows its seconds. */
const LONG_FORM = 4;

/** A moment as a zone's clocks show it. */
export class Subject {
  declare readonly epoch: Epoch;
  declare readonly timeZone: string;
  declare readonly offsetSeconds: number;
  declare readonly date: IsoDate;
  declare readonly secondOfDay: number;
  declare private readonly wall: number;
  private wallDate: Date | undefined = undefined;

  constructor(epoch: Epoch, timeZone: string, offsetSeconds: number) {
    this.epoch = epoch;
    this.timeZone = timeZone;
    this.offsetSeconds = offsetSeconds;
    this.wall = epoch.epochMilliseconds + offsetSeconds * 1000;
    if (Math.abs(this.wall) > MAX_EPOCH_MS) throw timeOutOfRange();
    this.date = fromEpochDay(Math.floor(this.wall / DAY_MS));
    this.secondOfDay = (modulo(this.wall, DAY_MS) / 1000) | 0;
  }

  /** The wall time as a Date whose local methods work in UTC. */
  toUTCDate(): Date {
    return (this.wallDate ??= new UTCDateMini(this.wall));
  }
}

/** A date and time without a zone, in milliseconds counted as if it were in UTC. */
export function wallSubject(wall: number, nanosecondOfMillisecond: number): Subject {
  return new Subject({ epochMilliseconds: wall, nanosecondOfMillisecond }, 'UTC', 0);
}

/** Prints one token. */
export type Printer = (subject: Subject) => string;

/** The fast path: the commonest tokens, which are the same in every locale. */
const PLAIN_TOKENS: Readonly<Record<string, Printer>> = {
  yyyy: ({ date: { year } }) => (year >= 1000 ? `${year}` : String(yearOfEra(year)).padStart(4, '0')),
  MM: ({ date }) => twoDigits(date.month),
  dd: ({ date }) => twoDigits(date.day),
  HH: ({ secondOfDay }) => twoDigits((secondOfDay / 3600) | 0),
  mm: ({ secondOfDay }) => twoDigits(((secondOfDay / 60) | 0) % 60),
  ss: ({ secondOfDay }) => twoDigits(secondOfDay % 60),
};

/** The year 0 is 1 BC. */
function yearOfEra(year: number): number {
  return year > 0 ? year : 1 - year;
}

/** date-fns-tz is only ever asked about a fixed offset in whole minutes, so it never looks up a zone. */
function offsetPrinter(token: string): Printer {
  const print = memoize(64, (offset: number): string => {
    const seconds = Math.abs(offset) % 60;
    const text = formatZoned(0, token, { timeZone: writeOffset(offset - (offset % 60)) });
    const separator = text.includes(':') ? ':' : '';
    return token.length >= LONG_FORM && seconds > 0 ? text + separator + twoDigits(seconds) : text;
  });
  return ({ offsetSeconds }) => print(offsetSeconds);
}

/** Gives undefined for what is not a token. */
export function printerFor(token: string, settings: Settings): Printer | undefined {
  const letter = token[0] as string;
  const { length } = token;
  switch (letter) {
    case 'x':
    case 'X':
    case 'O':
      return offsetPrinter(token);
    case 'z':
      return ({ timeZone, epoch }) =>
        zoneName(
          timeZone,
          `${settings.locale.code},en`,
          length < LONG_FORM ? 'short' : 'long',
          epoch.epochMilliseconds,
        );
    case 't':
    case 'T':
      return ({ epoch }) => {
        const count = Math.floor(epoch.epochMilliseconds / (letter === 't' ? 1000 : 1));
        return (count < 0 ? '-' : '') + String(Math.abs(count)).padStart(length, '0');
      };
    case 'S':
      return ({ epoch }) => {
        const nanoseconds = modulo(epoch.epochMilliseconds, 1000) * 1e6 + epoch.nanosecondOfMillisecond;
        return String(nanoseconds).padStart(FRACTION_DIGITS, '0').padEnd(length, '0').slice(0, length);
      };
    default: {
      const format = formatters[letter];
      return (
        PLAIN_TOKENS[token] ??
        (format && ((subject) => format(subject.toUTCDate(), token, settings.locale.localize, settings)))
      );
    }
  }
}
