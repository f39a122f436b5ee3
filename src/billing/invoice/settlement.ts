import type { Money } from '../../money/money.js';

/** What `Invoice#settle` gives. */
export interface Settlement<Code extends string = string> {
  /** What comes out of the customer's balance. It is negative where the balance grows, or a debt is collected. */
  readonly applied: Money<Code>;
  /** What is still to be paid: the invoice's `due`, less `applied`. Never negative. */
  readonly due: Money<Code>;
  /** The credit that the customer keeps for the next invoice. Never negative. */
  readonly balance: Money<Code>;
}

export function settle<Code extends string>(due: Money<Code>, balance: Money<Code>): Settlement<Code> {
  const applied = balance.lessThan(due) ? balance : due;
  return Object.freeze({ applied, due: due.minus(applied), balance: balance.minus(applied) });
}
