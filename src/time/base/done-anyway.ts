// What Temporal's options may say to a call of ours that has no such option: only what the call does anyway.
import { isFields } from '../../core/arguments.js';
import { type DoneAnyway, refuseOptions } from '../../core/options.js';
import type { Span } from './duration-fields.js';

/** `plus` and `minus`, where no month is added, so that nothing can overflow. */
const IN_ADDING: DoneAnyway = { overflow: 'any', disambiguation: ['compatible'] };
const IN_ADDING_MONTHS: DoneAnyway = { overflow: ['constrain'], disambiguation: ['compatible'] };
const OVERFLOW_ADVICE = 'plus and minus clamp to the end of a month, and with refuses an impossible date.';

export const IN_REPLACING: DoneAnyway = { overflow: ['reject'] };
/** A moment is never skipped or repeated. */
export const IN_CHANGING_ZONE: DoneAnyway = { disambiguation: 'any', offset: 'any' };
export const IN_PLACING: DoneAnyway = { disambiguation: ['compatible'] };
export const IN_WRITING: DoneAnyway = {
  calendarName: ['auto', 'never'],
  offset: ['auto'],
  timeZoneName: ['auto', 'never'],
};
/** A date has no time to round. */
export const IN_WRITING_DATES: DoneAnyway = {
  calendarName: ['auto', 'never'],
  offset: ['auto', 'never'],
  timeZoneName: ['auto', 'never'],
  fractionalSecondDigits: 'any',
  smallestUnit: 'any',
  rounding: 'any',
  roundingMode: 'any',
};

/** Checks what follows the duration in `plus` or `minus`. A type with a day of the month passes the span that it adds. */
export function refuseOptionsOfAdding(call: string, extra: unknown, span?: Span): void {
  if (extra === undefined) return;
  const mayClamp = span !== undefined && span.months !== 0;
  refuseOptions(call, extra, mayClamp ? OVERFLOW_ADVICE : '', mayClamp ? IN_ADDING_MONTHS : IN_ADDING);
}

/** Checks what follows the fields in `with`. */
export function refuseOptionsOfWith(extra: unknown): void {
  refuseOptions('with', extra, OVERFLOW_ADVICE, IN_REPLACING);
}

/** For a call that has options of its own, and would refuse these as unknown. */
export function withoutDoneAnyway<Options>(options: Options, doneAnyway: DoneAnyway): Options {
  if (!isFields(options) || !Object.keys(doneAnyway).some((name) => name in options)) return options;
  const kept = Object.entries(options).filter(([name, setting]) => !isDoneAnyway(doneAnyway, name, setting));
  return Object.fromEntries(kept) as Options;
}

function isDoneAnyway(doneAnyway: DoneAnyway, name: string, setting: unknown): boolean {
  const settings = Object.hasOwn(doneAnyway, name) ? doneAnyway[name] : undefined;
  return settings === 'any' || (settings?.includes(setting) ?? false);
}
