// A further argument to a call that has no options. Such a call may be somebody's callback, so it refuses only what
// names an option, and would be answered wrongly if it were ignored. A call that has options uses `readOptions`.
import { isFields } from './arguments.js';
import { invalidArgument } from './errors.js';
import { show } from './show.js';
import type { ReadOptions } from './value.js';

/** By the name of an option: the settings that say what a call does anyway, or `'any'` if none changes its answer. */
export type DoneAnyway = Readonly<Record<string, readonly unknown[] | 'any'>>;

/** The options, of ours and of Temporal's, that change the answer of a call that has them. */
const DECISIVE_OPTIONS: readonly string[] = [
  'calendar',
  'calendarName',
  'decimalMark',
  'decimals',
  'digits',
  'disambiguation',
  'fractionalSecondDigits',
  'largestUnit',
  'locale',
  'offset',
  'overflow',
  'per',
  'provider',
  'relativeTo',
  'rounding',
  'roundingIncrement',
  'roundingMode',
  'smallestUnit',
  'step',
  'timeZone',
  'timeZoneName',
  'weekStart',
  'yearStart',
];

const DONE_BY_PARSERS: DoneAnyway = {
  calendar: ['iso8601'],
  offset: 'any',
  // Stored text is valid or refused, whatever this says, as in Temporal.
  overflow: 'any',
  // These say nothing about how text is read, and a row may well have such a column.
  per: 'any',
  provider: 'any',
  step: 'any',
  weekStart: 'any',
  yearStart: 'any',
};

/**
 * For a call that has no options. Ignoring `{ rounding }` would pass for obeying it, so that throws. An index, a row or
 * a context that the caller of a callback adds is ignored.
 */
export function refuseOptions(call: string, extra: unknown, advice = '', doneAnyway?: DoneAnyway): void {
  if (extra === undefined || !isFields(extra)) return;
  for (const name of DECISIVE_OPTIONS) {
    const settings = doneAnyway?.[name];
    if (extra[name] === undefined || settings === 'any' || settings?.includes(extra[name])) continue;
    throw invalidArgument(`${show(name)} is not known here: ${call} takes no options.${advice && ` ${advice}`}`);
  }
}

/** Whether a key is that of an option which changes the answer of a call that has it. */
export function isDecisiveOption(key: string): boolean {
  return DECISIVE_OPTIONS.includes(key);
}

/** {@link refuseOptions} for a `parse` or `fromJSON` that has no options but those that a container passes on. */
export function passedReadOptions(extra: unknown): ReadOptions | undefined {
  if (extra === undefined || !isFields(extra)) return undefined;
  refuseOptions('this reader', extra, '', DONE_BY_PARSERS);
  const { currencies, offset } = extra as ReadOptions;
  return { currencies, offset };
}
