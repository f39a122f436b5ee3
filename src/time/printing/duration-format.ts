// Words a duration as Intl.DurationFormat does, from the parts of Intl that Node 20 has.
import { readChoice, readOptions } from '../../core/arguments.js';
import { cachedFormatter } from '../../core/formatter-cache.js';
import { joinParts, type Locale, numberFormat, readLocale } from '../../core/intl.js';
import { type AllFields, FIELD_NAMES, type FieldName, spanOf } from '../base/duration-fields.js';

/** How `Duration#format` words a duration. */
export interface DurationFormatOptions {
  /** "2 hours, 5 minutes", "2 hr, 5 min" (the default), "2h 5m" or "2:05:00". */
  readonly style?: 'long' | 'short' | 'narrow' | 'digital' | undefined;
}

/** A piece of a formatted duration, as `Intl.DurationFormat` gives them. */
export interface DurationFormatPart {
  readonly type: Intl.NumberFormatPartTypes;
  readonly value: string;
  /** The unit that the piece belongs to, such as `'hour'`. Text between two units has none. */
  readonly unit?: string;
}

/** How numbers are printed and put together: as text, or as parts. */
interface Output<Item> {
  number(intl: Intl.NumberFormat, value: number, field: FieldName): Item;
  literal(text: string): Item;
  concat(items: readonly Item[]): Item;
  list(intl: Intl.ListFormat, items: readonly Item[]): Item;
}

const AS_TEXT: Output<string> = {
  number: (intl, value) => intl.format(value),
  literal: (text) => text,
  concat: (items) => items.join(''),
  list: (intl, items) => intl.format(items),
};

const AS_PARTS: Output<DurationFormatPart[]> = {
  number: (intl, value, field) => intl.formatToParts(value).map((part) => ({ ...part, unit: singular(field) })),
  literal: (value) => [{ type: 'literal', value }],
  concat: (items) => items.flat(),
  list(intl, items) {
    const waiting = [...items];
    return intl
      .formatToParts(items.map(joinParts))
      .flatMap(({ type, value }) => (type === 'element' ? (waiting.shift() as DurationFormatPart[]) : { type, value }));
  },
};

/** Units that are zero are left out, and only the first number carries the sign. */
export function formatDuration(fields: Readonly<AllFields>, locale: Locale, options?: DurationFormatOptions): string {
  return word(AS_TEXT, fields, readLocale(locale), options);
}

/** What {@link formatDuration} prints, in parts. */
export function formatDurationToParts(
  fields: Readonly<AllFields>,
  locale: Locale,
  options?: DurationFormatOptions,
): DurationFormatPart[] {
  return word(AS_PARTS, fields, readLocale(locale), options);
}

function singular(field: FieldName): string {
  return field.slice(0, -1);
}

function word<Item>(
  output: Output<Item>,
  fields: Readonly<AllFields>,
  tag: string,
  options: DurationFormatOptions | undefined,
): Item {
  const { style: given = 'short' } = readOptions(options, ['style']);
  const style = readChoice('style', given, ['long', 'short', 'narrow', 'digital']);
  const width = style === 'digital' ? 'short' : style;
  const worded = style === 'digital' ? FIELD_NAMES.slice(0, FIELD_NAMES.indexOf('hours')) : FIELD_NAMES;
  const names = worded.filter((name) => fields[name] !== 0);
  if (names.length === 0 && style !== 'digital') names.push('seconds');

  const items = names.map((name, index) => {
    const intl = numberFormat(tag, { style: 'unit', unit: singular(name), unitDisplay: width });
    const count = index === 0 ? fields[name] : Math.abs(fields[name]);
    const item = output.number(intl, count, name);
    // Arabic and Hebrew word one and two without a number, and would lose the sign.
    return count < 0 && intl.format(count) === intl.format(-count) ? output.concat([output.literal('-'), item]) : item;
  });
  if (style === 'digital') {
    const { seconds, nanoseconds } = spanOf(fields);
    const sign = items.length === 0 && seconds + nanoseconds < 0 ? -1 : 1;
    items.push(output.concat(clockItems(output, tag, sign, Math.abs(seconds), Math.abs(nanoseconds))));
  }
  // Intl has lists for fewer locales than numbers, and would fall back to the host's.
  const list = cachedFormatter(
    ['list', tag, width],
    undefined,
    () => new Intl.ListFormat([tag, 'en'], { type: 'unit', style: width }),
  );
  return output.list(list, items);
}

function clockItems<Item>(
  output: Output<Item>,
  tag: string,
  sign: number,
  seconds: number,
  nanoseconds: number,
): Item[] {
  const padded = numberFormat(tag, { minimumIntegerDigits: 2, maximumFractionDigits: 9 });
  const separator = cachedFormatter(['clockSeparator', tag], undefined, () => {
    const clock = new Intl.DateTimeFormat(tag, { timeStyle: 'medium', timeZone: 'UTC' });
    return /\p{Nd}\.\p{Nd}/u.test(clock.format(0)) ? '.' : ':';
  });
  return [
    output.number(numberFormat(tag, { useGrouping: false }), sign * Math.floor(seconds / 3600), 'hours'),
    output.literal(separator),
    output.number(padded, Math.floor(seconds / 60) % 60, 'minutes'),
    output.literal(separator),
    output.number(padded, (seconds % 60) + nanoseconds / 1e9, 'seconds'),
  ];
}
