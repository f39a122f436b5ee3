// All that is kept for one locale, set of options and zone. Each piece is made when it is first needed.
import { lazy } from '../../core/cache.js';
import { invalidArgument } from '../../core/errors.js';
import { cachedFormatter } from '../../core/formatter-cache.js';
import { createFormatter, type Locale, readLocale } from '../../core/intl.js';
import { readZone, type Zone } from '../zone/zone.js';
import { type Settings, settingsFor, type Subject, withEra } from './format-settings.js';
import { suitsTemplates, Templates } from './format-template.js';
import { faultOf, mendingPrinter, type PatternFault } from './pattern-faults.js';
import { readSpaces, type SpacesOptions } from './spaces.js';
import { showsWeekYearInRanges } from './week-year-guard.js';
import { type Printer, ZoneFormatter } from './zone-formatter.js';

/** What is learnt about Intl's pattern for some settings. All zones share it. */
export interface Pattern {
  readonly calendar: string;
  readonly fault: PatternFault | undefined;
  readonly templates: Templates | undefined;
  readonly hasFaultyRanges: () => boolean;
}

/** Intl's options and ours. */
export interface TimeFormatOptions extends Intl.DateTimeFormatOptions, SpacesOptions {}

export interface PreparedFormat {
  readonly locale: string;
  readonly settings: Settings;
  readonly zone: Zone;
  readonly hasPlainSpaces: boolean;
  readonly pattern: Pattern;
  /** Intl as it is. */
  readonly formatter: () => ZoneFormatter;
  /** Intl with the pattern's fault mended. */
  readonly printer: () => Printer;
  readonly withEra: () => PreparedFormat;
}

/** The first millisecond of year 1. */
const COMMON_ERA_START = -62_135_596_800_000;

/**
 * The format for a value's type and a caller's locale and options.
 *
 * @param timeZone The value's own zone. An Instant has none, and takes it from the options.
 */
export function prepareFormat(
  subject: Subject,
  timeZone: string | undefined,
  locale: Locale,
  options: TimeFormatOptions | undefined,
): PreparedFormat {
  const tag = readLocale(locale);
  return cachedFormatter([subject, tag, timeZone], options, () => {
    const name = timeZone ?? options?.timeZone;
    if (name === undefined) throw invalidArgument('An Instant has no zone to be shown in. Pass { timeZone }.');
    const { spaces, ...forIntl } = options ?? {};
    return createFormat(tag, settingsFor(subject, tag, forIntl), readZone(name), readSpaces(spaces));
  });
}

/** The format to use from a time on: before year 1 of the Gregorian calendar, one that shows the era. */
export function formatFrom(format: PreparedFormat, time: number): PreparedFormat {
  const needsEra = format.zone.wallAt(time) < COMMON_ERA_START && format.pattern.calendar === 'gregory';
  return needsEra ? format.withEra() : format;
}

function createFormat(locale: string, settings: Settings, zone: Zone, hasPlainSpaces: boolean): PreparedFormat {
  const inUtc = { ...settings, timeZone: 'UTC' };
  const pattern = cachedFormatter(['pattern', locale], inUtc, () => learnPattern(locale, inUtc));
  const formatter = lazy(() => new ZoneFormatter(locale, settings, zone));
  const { fault } = pattern;
  return {
    locale,
    settings,
    zone,
    hasPlainSpaces,
    pattern,
    formatter,
    printer: fault ? lazy(() => mendingPrinter(fault, locale, settings, zone)) : formatter,
    withEra: lazy(() => createFormat(locale, withEra(settings), zone, hasPlainSpaces)),
  };
}

function learnPattern(locale: string, inUtc: Settings): Pattern {
  const intl = createFormatter(Intl.DateTimeFormat, locale, inUtc);
  const fault = faultOf(locale, inUtc, intl);
  return {
    calendar: intl.resolvedOptions().calendar,
    fault,
    templates: !fault && suitsTemplates(intl) ? new Templates(intl) : undefined,
    hasFaultyRanges: lazy(() => fault !== undefined || showsWeekYearInRanges(intl)),
  };
}
