// Timestamps that are one run of digits, as OFX, LDAP, HL7 and many exports write them.
import { invalidDateTime } from '../base/errors.js';
import { DAY_MS } from '../base/iso-calendar.js';
import type { IsoParts } from './iso-parts.js';
import { writtenDay, writtenOffset, writtenTime } from './written-fields.js';

const DATE = /^(\d{4})(\d\d)(\d\d)/;
/** The time, and then an offset. Some banks put a colon before the milliseconds. */
const AFTER_DATE = /^(\d\d)(\d\d)(\d\d)(?:[.,:](\d+))? ?(Z|UTC|GMT|[+-][\d:]+)?$/i;
/**
 * As much of the time as there is, and then OFX's hours from UTC with a name: "[-5:EST]", "[+5.30:IST]" or "[0]". After
 * a date alone, "[-05]" and "[-05:00]" are zones of RFC 9557.
 */
const AFTER_OFX_DATE =
  /^(?!\[[+-]\d\d\])(?:(\d\d)(\d\d)(?:(\d\d)(?:[.:](\d+))?)?)? ?\[([+-]?)(\d\d?)(?:\.(\d\d?))?(?::[a-z][\w +/-]*|:)?\]$/i;
/** Banks write a fraction of an hour as decimals or as minutes. No zone's offset can be read both ways. */
// prettier-ignore
const OFX_MINUTES: Readonly<Record<string, string>> = {
  '0': '00', '00': '00', '5': '30', '50': '30', '30': '30', '75': '45', '45': '45',
};

/** Reads "20240304101500", "20240304101500Z" and "20240304101500.000[-5:EST]". Gives undefined for other text. */
export function readCompactMoment(input: unknown, text: string): IsoParts | undefined {
  const [date, year, month, day] = DATE.exec(text) ?? [];
  if (!date) return undefined;
  const rest = text.slice(date.length);
  const plain = AFTER_DATE.exec(rest);
  const match = plain ?? AFTER_OFX_DATE.exec(rest);
  if (!match) return undefined;
  const [, hour, minute, second, decimals, ...zone] = match;
  const epochDay = writtenDay(input, Number(year), Number(month), Number(day));
  const [time, nanosecondOfMillisecond] = writtenTime(input, { hour, minute, second, decimals });
  return {
    wall: epochDay * DAY_MS + time,
    nanosecondOfMillisecond,
    hasTime: hour !== undefined,
    offset: writtenOffset(input, plain ? zone[0] : ofxOffset(input, zone)),
    zone: undefined,
    calendar: undefined,
  };
}

function ofxOffset(input: unknown, [sign, hours = '', fraction = '0']: readonly string[]): string {
  const minutes = OFX_MINUTES[fraction];
  if (!minutes) throw invalidDateTime(input, `has an offset of ${hours}.${fraction} hours, which no zone has.`);
  return `${sign || '+'}${hours.padStart(2, '0')}:${minutes}`;
}
