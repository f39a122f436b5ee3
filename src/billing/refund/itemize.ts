import { abs } from '../../money/base/numeric.js';
import { moneyOf } from '../../money/money.js';
import { splitOverPositives, sumOf } from '../invoice/arithmetic.js';
import { totalsOf } from '../invoice/breakdown.js';
import type { CreditNoteLine, CreditNoteState } from './credit-note-state.js';
import type { Worth } from './pool.js';

/**
 * Gives each line of a note its figures. A note can differ by a cent from what its items are worth, where it makes up
 * for earlier ones. That is spread over the items, so that they add up to the note. A line's `amount` stays its gross.
 *
 * @param worths Those of the note's lines, and then of its charges.
 */
export function itemize(
  note: Pick<CreditNoteState, 'lines' | 'net' | 'taxBreakdown'>,
  worths: readonly Worth[],
): readonly CreditNoteLine[] {
  const totals = totalsOf(note.net, note.taxBreakdown);
  const ofUnits = worths.filter((_, index) => !note.lines[index]?.amount);
  const extraGross = differences(-totals.gross.minor, worths, ofUnits, 'gross');
  const extraTax = differences(-totals.tax.minor, worths, worths, 'tax');
  const lines = note.lines.map((line, index) => {
    const worth = worths[index] as Worth;
    const gross = moneyOf(-worth.gross - (extraGross.get(worth) ?? 0n), note.net.currency);
    const tax = moneyOf(-worth.tax - (extraTax.get(worth) as bigint), note.net.currency);
    return Object.freeze({ ...line, net: gross.minus(tax), tax, gross });
  });
  return Object.freeze(lines);
}

/** What to add to one figure of the bearers, by its size, for that of all the items to come to a total. */
function differences(
  total: bigint,
  worths: readonly Worth[],
  bearers: readonly Worth[],
  figure: keyof Worth,
): Map<Worth, bigint> {
  const difference = total - sumOf(worths.map((worth) => worth[figure]));
  const sizes = bearers.map((worth) => abs(worth[figure]));
  const parts = splitOverPositives(difference, sizes);
  return new Map(bearers.map((worth, index) => [worth, parts[index] as bigint]));
}
