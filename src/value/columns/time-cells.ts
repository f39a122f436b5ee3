// Dates and times as each database reads them.
import { CentimeError, invalidArgument, outOfRange } from '../../core/errors.js';
import { show } from '../../core/show.js';
import type { ColumnDefinition, ColumnType, Dialect } from './types.js';

/** ISO text in parts. A part that the text lacks is empty. */
interface TimeText {
  readonly date: string;
  /** Hours, minutes and seconds. */
  readonly clock: string;
  readonly fraction: string;
}

const FORMS: Partial<Record<ColumnType, { readonly holds: string; readonly pattern: RegExp }>> = {
  date: { holds: 'a PlainDate', pattern: /^(?<date>(?:\d{4}|[+-]\d{6})-\d\d-\d\d)$/ },
  time: { holds: 'a PlainTime', pattern: /^(?<clock>\d\d:\d\d:\d\d)(?:\.(?<fraction>\d+))?$/ },
  datetime: {
    holds: 'a PlainDateTime',
    pattern: /^(?<date>(?:\d{4}|[+-]\d{6})-\d\d-\d\d)[T ](?<clock>\d\d:\d\d:\d\d)(?:\.(?<fraction>\d+))?$/,
  },
  timestamp: {
    holds: 'an Instant',
    pattern: /^(?<date>(?:\d{4}|[+-]\d{6})-\d\d-\d\d)[T ](?<clock>\d\d:\d\d:\d\d)(?:\.(?<fraction>\d+))?Z$/,
  },
};

const MONTH_AND_DAY_LENGTH = '-01-31'.length;

/** PostgreSQL's first day is 24 November 4714 BC. Its last is beyond ours. */
const POSTGRES_FIRST = { year: -4713, monthAndDay: '-11-24' };

export function holdsTime(type: ColumnType): boolean {
  return type in FORMS;
}

export function splitTime({ name, type }: ColumnDefinition, text: string): TimeText {
  const parts = FORMS[type]?.pattern.exec(text)?.groups;
  if (!parts) {
    throw invalidArgument(
      `${name} takes the text of ${FORMS[type]?.holds}, but got ${show(text)}. Make the row with toRow.`,
    );
  }
  const { date = '', clock = '', fraction = '' } = parts;
  return { date, clock, fraction: fraction.replace(/0+$/, '') };
}

/** Rewrites the ISO text of a date or a time for a database, and refuses what that would round or cannot hold. */
export function timeCell(dialect: Dialect, column: ColumnDefinition, text: string): string {
  // Other spellings of a date, such as PostgreSQL's "today", are the database's to judge.
  if (column.type === 'date' && !FORMS.date?.pattern.test(text)) return text;
  const parts = splitTime(column, text);
  if (dialect === 'sqlite') {
    // The Z of a shorter text would sort after the digits of a longer one.
    return column.type === 'timestamp' ? `${parts.date}T${parts.clock}.${parts.fraction.padEnd(9, '0')}Z` : text;
  }
  if (parts.fraction.length > 6) {
    throw new CentimeError(
      'EXCESS_PRECISION',
      `${column.name} holds microseconds, but got ${text}. Call round('microsecond') first.`,
    );
  }
  const time = parts.fraction === '' ? parts.clock : `${parts.clock}.${parts.fraction}`;
  if (column.type === 'time') return time;
  return dialect === 'postgres' ? forPostgres(column, parts, time) : forMysql(column, parts, time);
}

function yearOf(date: string): number {
  return Number(date.slice(0, -MONTH_AND_DAY_LENGTH));
}

function isCommonYear(year: number): boolean {
  return year >= 1 && year <= 9999;
}

function forPostgres({ name }: ColumnDefinition, { date, fraction }: TimeText, time: string): string {
  const year = yearOf(date);
  const monthAndDay = date.slice(-MONTH_AND_DAY_LENGTH);
  if (year < POSTGRES_FIRST.year || (year === POSTGRES_FIRST.year && monthAndDay < POSTGRES_FIRST.monthAndDay)) {
    throw outOfRange(`${name} holds nothing before -004713-11-24 in PostgreSQL, but got ${date}.`);
  }
  // postgres.js sends this text through a Date unless it is told otherwise. A Date reads "Z" and refuses "+00", so
  // what a Date would alter is refused. A column without a zone ignores both.
  const dateKeepsIt = isCommonYear(year) && fraction.length <= 3;
  if (dateKeepsIt) return time === '' ? date : `${date}T${time}Z`;
  // ISO's year 0 is 1 BC.
  const [yearOfEra, era] = year < 1 ? [1 - year, ' BC'] : [year, ''];
  return `${String(yearOfEra).padStart(4, '0')}${monthAndDay}T${time || '00:00:00'}+00${era}`;
}

function forMysql({ name }: ColumnDefinition, { date }: TimeText, time: string): string {
  if (!isCommonYear(yearOf(date))) throw outOfRange(`${name} holds the years 1 to 9999 in MySQL, but got ${date}.`);
  return time === '' ? date : `${date} ${time}`;
}

/** MySQL's `datetime` has no zone. An Instant is written to it in UTC. */
export function instantFromMysql(text: string): string {
  return FORMS.datetime?.pattern.test(text) ? `${text}Z` : text;
}

/** Where a Date keeps the text that PostgreSQL sent for it, which has the microseconds and no zone of the host's. */
const EXACT_TEXT: unique symbol = /* @__PURE__ */ Symbol.for('centime.timestamptz');

export function withExactText(date: Date, text: string): Date {
  return Object.defineProperty(date, EXACT_TEXT, { value: text });
}

export function exactTextOf(cell: unknown): string | undefined {
  return (cell as { [EXACT_TEXT]?: string } | null | undefined)?.[EXACT_TEXT];
}
