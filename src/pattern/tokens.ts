// Prints tokens. date-fns is handed the wall time as a UTCDate, so the host's zone never comes into it.
import { UTCDateMini } from '@date-fns/utc/date/mini';
import { format as formatZoned } from 'date-fns-tz/format';
import { formatters } from 'date-fns/format';
import { memoize } from '../core/cache.js';
import { modulo } from '../time/calendar.js';
import { timeOutOfRange } from '../time/errors.js';
import { zoneName } from '../time/format.js';
import type { Epoch } from '../time/moment.js';
import { twoDigits, writeOffset } from '../time/offset.js';
import type { Part, Pattern } from './compile.js';

export interface Subject extends Epoch {
  readonly offsetSeconds: number;
  readonly timeZone: string;
}

/** date-fns-tz is only ever asked about a fixed offset in whole minutes, so it never looks up a zone. */
const printOffset = /* @__PURE__ */ memoize(1024, (key: string): string => {
  const [token = '', offset = ''] = key.split(' ');
  const seconds = Math.abs(+offset) % 60;
  const text = formatZoned(0, token, { timeZone: writeOffset(+offset, false) });
  const takesSeconds = token.length >= 4 && seconds > 0;
  return takesSeconds ? `${text}${text.includes(':') ? ':' : ''}${twoDigits(seconds)}` : text;
});

function printToken(token: string, subject: Subject, wall: Date, { settings }: Pattern): string {
  const { epochMilliseconds, nanosecondOfMillisecond, offsetSeconds, timeZone } = subject;
  const letter = token[0] as string;
  switch (letter) {
    case 'x':
    case 'X':
    case 'O':
      return printOffset(`${token} ${offsetSeconds}`);
    case 'z':
      return zoneName(timeZone, [settings.locale.code, 'en'], token.length < 4 ? 'short' : 'long', epochMilliseconds);
    case 't':
    case 'T': {
      const count = letter === 't' ? Math.floor(epochMilliseconds / 1000) : epochMilliseconds;
      return (count < 0 ? '-' : '') + String(Math.abs(count)).padStart(token.length, '0');
    }
    case 'S': {
      const nanoseconds = modulo(epochMilliseconds, 1000) * 1e6 + nanosecondOfMillisecond;
      return String(nanoseconds).padStart(9, '0').padEnd(token.length, '0').slice(0, token.length);
    }
    default:
      return (formatters[letter] as (typeof formatters)[string])(wall, token, settings.locale.localize, settings);
  }
}

/** The printed text of each part of a pattern. */
export function printParts(subject: Subject, pattern: Pattern): string[] {
  const wall = new UTCDateMini(subject.epochMilliseconds + subject.offsetSeconds * 1000);
  if (Number.isNaN(wall.getTime())) throw timeOutOfRange();
  // French, for one, turns "do" into "d" before a month's name.
  const parts = pattern.settings.locale.localize.preprocessor?.(wall, pattern.parts as Part[]) ?? pattern.parts;
  return parts.map(({ isToken, value }) => (isToken ? printToken(value, subject, wall, pattern) : value));
}
