// From a caller's options to those that Intl is given: what each type may show, and what it shows by default.
import { invalidArgument } from '../../core/errors.js';
import { createFormatter } from '../../core/intl.js';
import { DAY_MS } from '../base/iso-calendar.js';

export type Settings = Intl.DateTimeFormatOptions;

/** The type of the value that is formatted. */
export type Subject = 'Instant' | 'ZonedDateTime' | 'PlainDateTime' | 'PlainDate' | 'PlainTime' | 'YearMonth';

type Keys = readonly (keyof Settings)[];

const DATE_KEYS: Keys = ['year', 'month', 'weekday', 'day', 'dateStyle'];
const TIME_KEYS: Keys = ['dayPeriod', 'hour', 'minute', 'second', 'fractionalSecondDigits', 'timeStyle'];

/** Calendars whose months are the ISO months. */
const ALIGNED_CALENDARS = /^(?:gregory|iso8601|buddhist|japanese|roc)$/;
const MONTH_OF_STYLE = { short: 'numeric', medium: 'short', long: 'long', full: 'long' } as const;
const ZONE_NAME_OF_STYLE = { short: undefined, medium: undefined, long: 'short', full: 'long' } as const;

function firstGiven(options: Settings, keys: Keys): string | undefined {
  return keys.find((key) => options[key] !== undefined);
}

/** Whether these settings print a time of day. */
export function showsTime(settings: Settings): boolean {
  return firstGiven(settings, TIME_KEYS) !== undefined;
}

/** Checks the options against what the subject has to show, and fills in its defaults. */
export function settingsFor(subject: Subject, locale: string, options: Settings): Settings {
  const isMoment = subject === 'Instant' || subject === 'ZonedDateTime';
  if (subject !== 'Instant' && options.timeZone !== undefined) {
    const hasInZone = isMoment || subject === 'PlainDateTime';
    throw invalidArgument(`A ${subject} takes no timeZone option.${hasInZone ? ' Use inZone first.' : ''}`);
  }
  const lacking = isMoment ? undefined : firstGiven(options, ['timeZoneName', ...keysLackedBy(subject)]);
  if (lacking) throw invalidArgument(`A ${subject} has nothing to show for ${lacking}.`);

  const settings = { ...options };
  if (firstGiven(options, ['hour12', 'hourCycle'])) {
    Object.assign(settings, { hour12: undefined, hourCycle: cycleOf(locale, options) });
  }
  // The longer styles add only the zone's name.
  if (!isMoment && (options.timeStyle === 'long' || options.timeStyle === 'full')) settings.timeStyle = 'medium';
  if (subject === 'YearMonth') return monthSettings(locale, settings);
  return firstGiven(options, DATE_KEYS) || showsTime(options) ? settings : withDefaults(subject, settings);
}

/** For `hour12`, Intl would count from 1 to 24 or from 0 to 11 in many locales. Only Japanese writes "0:05 PM". */
function cycleOf(locale: string, { hour12, hourCycle }: Settings): Settings['hourCycle'] {
  const isTwelve = hourCycle === 'h11' || hourCycle === 'h12';
  if (!(hour12 ?? isTwelve)) return hourCycle ?? 'h23';
  const usual = /^ja\b|-hc-h11/.test(locale) ? 'h11' : 'h12';
  const twelve = isTwelve ? hourCycle : usual;
  // Where the locale's pattern lacks AM and PM, only 24 hours tell the halves of the day apart.
  const settings: Settings = { timeStyle: 'short', hourCycle: twelve, timeZone: 'UTC' };
  const intl = createFormatter(Intl.DateTimeFormat, locale, settings);
  return intl.format(0) === intl.format(DAY_MS / 2) ? 'h23' : twelve;
}

function keysLackedBy(subject: Subject): Keys {
  if (subject === 'PlainDateTime') return [];
  if (subject === 'PlainTime') return ['era', ...DATE_KEYS];
  return subject === 'YearMonth' ? ['weekday', 'day', ...TIME_KEYS] : TIME_KEYS;
}

function withDefaults(subject: Subject, settings: Settings): Settings {
  const styled = { ...settings };
  if (subject !== 'PlainTime') styled.dateStyle = 'medium';
  if (subject !== 'PlainDate') styled.timeStyle = 'short';
  // Intl does not combine these two with a style.
  return firstGiven(settings, ['era', 'timeZoneName']) ? inSingleFields(styled) : styled;
}

function monthSettings(locale: string, { dateStyle, ...settings }: Settings): Settings {
  const intl = createFormatter(Intl.DateTimeFormat, locale, { calendar: settings.calendar, dateStyle });
  const { calendar } = intl.resolvedOptions();
  const hasFields = firstGiven(settings, ['year', 'month']) !== undefined;
  const fields: Settings = hasFields ? {} : { year: 'numeric', month: MONTH_OF_STYLE[dateStyle ?? 'medium'] };
  return { ...settings, ...fields, calendar: ALIGNED_CALENDARS.test(calendar) ? calendar : 'gregory' };
}

/** The same settings, with the fields that a style stands for in place of the style. */
export function inSingleFields({ dateStyle, timeStyle, ...settings }: Settings): Settings {
  const fields: Settings = settings;
  if (dateStyle) Object.assign(fields, { year: 'numeric', month: MONTH_OF_STYLE[dateStyle], day: 'numeric' });
  if (dateStyle === 'full') fields.weekday = 'long';
  if (timeStyle) {
    Object.assign(fields, {
      hour: 'numeric',
      minute: '2-digit',
      second: timeStyle === 'short' ? undefined : '2-digit',
    });
    fields.timeZoneName ??= ZONE_NAME_OF_STYLE[timeStyle];
  }
  return fields;
}

/** The settings for a date before year 1, whose year Intl would print as if it were after. */
export function withEra(settings: Settings): Settings {
  const fields = inSingleFields(settings);
  return fields.year === undefined ? settings : { ...fields, year: 'numeric', era: fields.era ?? 'short' };
}
