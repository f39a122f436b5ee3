// Words a duration as Intl.DurationFormat does, from the parts of Intl that Node 20 has.
import { joinParts, type Locale } from '../../core/intl.js';
import {
  type AllFields,
  type FieldName,
  fractionOf,
  nanosecondsIn,
  rankOf,
  scaleFields,
  signOf,
  wholeTimes,
} from '../base/duration-fields.js';
import {
  type DurationFormatOptions,
  durationLayout,
  type DurationLayout,
  singular,
  type UnitLayout,
} from './duration-layout.js';
import { spaced, spacedParts } from './spaces.js';

/** A piece of a formatted duration, as `Intl.DurationFormat` gives them. */
export interface DurationFormatPart {
  readonly type: Intl.NumberFormatPartTypes;
  readonly value: string;
  /** The unit that the piece belongs to, such as `'hour'`. Text between two units has none. */
  readonly unit?: string;
}

/** A number, or one with decimals as text, which Intl prints exactly. */
type Count = number | `${number}`;

/** How numbers are printed and put together: as text, or as parts. */
interface Output<Item> {
  number(intl: Intl.NumberFormat, value: Count, field: FieldName): Item;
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
  const layout = durationLayout(locale, options);
  return spaced(word(AS_TEXT, fields, layout), layout.hasPlainSpaces);
}

/** What {@link formatDuration} prints, in parts. */
export function formatDurationToParts(
  fields: Readonly<AllFields>,
  locale: Locale,
  options?: DurationFormatOptions,
): DurationFormatPart[] {
  const layout = durationLayout(locale, options);
  return spacedParts(word(AS_PARTS, fields, layout), layout.hasPlainSpaces);
}

function word<Item>(output: Output<Item>, given: Readonly<AllFields>, layout: DurationLayout): Item {
  const fields = withClockBalanced(given, layout);
  const items: Item[] = [];
  const clock: Item[] = [];
  let sign = signOf(fields) < 0 ? -1 : 1;
  for (const unit of unitsToShow(fields, layout)) {
    const intl = unit.intl();
    const size = sizeOf(fields, unit, layout.fractionalDigits);
    const count = sign < 0 ? negated(size) : size;
    const item = output.number(intl, count, unit.name);
    if (unit.isOnClock) {
      if (clock.length > 0) clock.push(output.literal(layout.separator()));
      clock.push(item);
    } else {
      // Arabic and Hebrew word one and two without a number, and would lose the sign.
      const losesSign = sign < 0 && intl.format(count) === intl.format(size);
      items.push(losesSign ? output.concat([output.literal('-'), item]) : item);
    }
    sign = 1;
  }
  if (clock.length > 0) items.push(output.concat(clock));
  return output.list(layout.list, items);
}

/** A clock never shows 60 minutes or seconds after a larger unit, so 90 minutes are 1:30:00. */
function withClockBalanced(fields: Readonly<AllFields>, { units }: DurationLayout): Readonly<AllFields> {
  const first = units.find((unit) => unit.isOnClock)?.name;
  if (first !== 'hours' && first !== 'minutes') return fields;
  const balanced = scaleFields(fields, 1);
  balanced.minutes += wholeTimes(fields.seconds, 60);
  balanced.seconds %= 60;
  if (first === 'minutes') return balanced;
  balanced.hours += wholeTimes(balanced.minutes, 60);
  balanced.minutes %= 60;
  return balanced;
}

/** A clock has no gap between its hours and its seconds, and a duration with nothing to show shows its seconds. */
function unitsToShow(fields: Readonly<AllFields>, { units }: DurationLayout): UnitLayout[] {
  const [hours, minutes, seconds] = units.slice(rankOf('hours')) as [UnitLayout, UnitLayout, UnitLayout];
  const isShown = (unit: UnitLayout): boolean =>
    unit.isAlwaysShown || fields[unit.name] !== 0 || (unit.hasDecimals && nanosecondsBelow(fields, unit) !== 0);
  const fillsGap = hours.isOnClock && isShown(hours) && isShown(seconds);
  const shown = units.filter((unit) => isShown(unit) || (unit === minutes && fillsGap));
  return shown.length > 0 ? shown : [seconds];
}

function nanosecondsBelow(fields: Readonly<AllFields>, { name }: UnitLayout): number {
  return Math.abs(fractionOf(fields)) % nanosecondsIn(name);
}

/** The count of a unit without its sign. Decimals beyond `digits` are cut off, so that 59.9 seconds never show as 60. */
function sizeOf(fields: Readonly<AllFields>, unit: UnitLayout, digits: number | undefined): Count {
  const whole = Math.abs(fields[unit.name]);
  if (!unit.hasDecimals || digits === 0 || nanosecondsBelow(fields, unit) === 0) return whole;
  // Adding the unit's length puts a 1 before the decimals, which keeps their leading zeros.
  const decimals = String(nanosecondsIn(unit.name) + nanosecondsBelow(fields, unit)).slice(1);
  return `${whole}.${decimals.slice(0, digits)}` as Count;
}

function negated(size: Count): Count {
  return typeof size === 'number' ? -size : (`-${size}` as Count);
}
