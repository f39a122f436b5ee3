// The ways in which a locale writes a date as three numbers.
import { isMonthName, type Sample } from './date-samples.js';
import { wordKey } from './dictionary.js';
import { joinParts } from '../../core/intl.js';
import { partText } from '../printing/zone-formatter.js';

export type DateField = 'year' | 'month' | 'day';

export interface DateLayout {
  readonly order: readonly DateField[];
  /** The words, with {@link NUMBER} for each field. */
  readonly markers: readonly string[];
  /** See {@link joinsOf}. */
  readonly joins: string;
  /** Whether one of the four `dateStyle`s prints it. */
  readonly isStyle: boolean;
  readonly isPadded: boolean;
  readonly hasShortYear: boolean;
  readonly hasWeekday: boolean;
}

/** Stands for a number among markers. */
export const NUMBER = '#';

/** The punctuation between a date's numbers, such as "//". */
export function joinsOf(text: string): string {
  return text.replace(/^\D+|\D+$|[^./-]/g, '');
}

/** The order of the fields in a printed date. */
export function orderOf(sample: Sample | undefined): DateField[] {
  const parts = sample?.parts ?? [];
  return parts.flatMap(({ type }) => (type === 'year' || type === 'month' || type === 'day' ? [type] : []));
}

/** The layouts of the samples whose month is a number, in the samples' order. */
export function layoutsOf(samples: readonly Sample[], fieldCount = 3): DateLayout[] {
  // Some locales have names for a few months only. Each style's earliest sample shows whether the month is padded.
  const layouts = new Map<string, DateLayout>();
  for (const sample of samples) {
    if (orderOf(sample).length < fieldCount || sample.parts.some(isMonthName)) continue;
    const layout = layoutOf(sample);
    const key = JSON.stringify([sample.options, layout.markers]);
    if (!layouts.has(key)) layouts.set(key, layout);
  }
  return [...layouts.values()];
}

function layoutOf(sample: Sample): DateLayout {
  const { options, parts } = sample;
  const markers = parts
    .filter(({ type }) => type !== 'weekday' && type !== 'era')
    .flatMap(({ value }) => wordKey(value).split(/(\d+)/))
    .filter(Boolean)
    .map((piece) => (/\d/.test(piece) ? NUMBER : piece));
  return {
    order: orderOf(sample),
    markers,
    joins: joinsOf(joinParts(parts)),
    isStyle: options.dateStyle !== undefined,
    isPadded: partText(parts, 'month').startsWith('0'),
    hasShortYear: partText(parts, 'year').length === 2,
    hasWeekday: options.weekday !== undefined,
  };
}
