// Compiled in a project of its own, with declarations on and without skipLibCheck, and then run.
import {
  defineEnum,
  defineRecord,
  defineScalar,
  embed,
  Expiry,
  Instant,
  list,
  minLength,
  Money,
  optional,
} from 'centime';
import { Invoice } from 'centime/billing';
import { Email, Password } from 'centime/common';
import { formatPattern } from 'centime/pattern';

export class Sku extends defineScalar('Sku', { type: 'string', rules: [minLength(2)] }) {}
export class LongSku extends Sku.refine('LongSku', { rules: [minLength(4)] }) {}
export class Status extends defineEnum('Status', { Open: 'open' }) {}
export const Pin = Password.refine('Pin', { replace: true });
export const Order = defineRecord('Order', {
  skus: list(Sku),
  status: Status,
  total: Money,
  by: optional(Email),
  at: Instant,
});
export const columns = embed(Order, 'order');

export const total = Invoice.of({
  currency: 'USD',
  lines: [{ price: Money.of('10', 'USD'), quantity: 2, tax: '5%' }],
}).gross;
export const end = Expiry.after(Instant.parse('2025-01-31T00:00Z'), 'P1M').expiresAt;

const printed = `${total.format('en-US')} ${end && formatPattern(end, 'd MMM')}`;
if (printed !== '$21.00 28 Feb') throw new Error(printed);

// @ts-expect-error: two currencies
export const mixed = () => total.plus(Money.of('1', 'EUR'));
