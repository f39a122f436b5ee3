import { readFields, readList } from '../../core/arguments.js';
import { type Locale, readLocale } from '../../core/intl.js';
import { expected } from '../../core/show.js';
import type { ReadOptions } from '../../core/value.js';
import { readDecimalMark } from '../../money/locale/typed-number.js';

/** How the texts of a form are written. Give `formSchema` and `formValues` the same options. */
export interface FormOptions {
  /** The locale of the person who fills in the form. */
  readonly locale: Locale;
  /** The mark before the decimals in every input, in place of the locale's. */
  readonly decimalMark?: '.' | ',' | undefined;
  /**
   * The names of the fields that are an `<input type="number">`, which sends a dot in every locale. Leave out the
   * indices of lists, as in `'lines.quantity'`.
   */
  readonly numberInputs?: readonly string[] | undefined;
  /** The zone of a date and time that is typed for an Instant or a ZonedDateTime. Without it, the text must say. */
  readonly timeZone?: string | undefined;
  /** Currencies from `Currency.define` that a text may name by their codes. `Money.in` needs no such help. */
  readonly currencies?: ReadOptions['currencies'];
}

/** The checked options, as they apply to one input. */
export interface Settings {
  readonly locale: string;
  readonly decimalMark: '.' | ',' | undefined;
  readonly numberInputs: readonly string[];
  readonly timeZone: string | undefined;
  readonly currencies: NonNullable<ReadOptions['currencies']>;
}

export function readSettings(options: FormOptions): Settings {
  readFields(options, ['locale', 'decimalMark', 'numberInputs', 'timeZone', 'currencies']);
  const currencies = readList('currencies', options.currencies ?? []);
  for (const currency of currencies as Partial<Settings['currencies'][number] | null>[]) {
    if (typeof currency?.code !== 'string') throw expected('a Currency in currencies', currency);
  }
  return {
    locale: readLocale(options.locale),
    decimalMark: readDecimalMark(options.decimalMark),
    numberInputs: readList('numberInputs', options.numberInputs ?? []),
    timeZone: options.timeZone,
    currencies,
  };
}
