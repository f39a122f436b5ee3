// What each form sends. Every field arrives as text, and leaves as a checked value.
import { type Currency, defineRecord, Money, PlainDate } from 'centime';
import { Email } from 'centime/common';
import { formSchema, formValues } from 'centime/form';
import { zodOf } from 'centime/zod';
import { z } from 'zod';
import { Market, PlanName, PROMOTIONS, STAFF_LOCALE } from './catalog.js';
import { type Problems, Refusal } from './refusal.js';
import { CustomerName } from './schema.js';

const SEATS_MESSAGE = 'must be a whole number from 1 to 999';
const seats = z
  .string(SEATS_MESSAGE)
  .trim()
  .regex(/^[1-9]\d{0,2}$/, SEATS_MESSAGE);

export const SignUp = z.object({
  name: zodOf(CustomerName),
  email: zodOf(Email),
  market: zodOf(Market),
  plan: zodOf(PlanName),
  seats,
  promotion: z
    .string()
    .trim()
    .toUpperCase()
    .refine((code) => code === '' || PROMOTIONS.has(code), 'is not known')
    .default(''),
});
export const PlanChange = z.object({
  plan: zodOf(PlanName),
  seats,
  effective: z.enum(['now', 'periodEnd'], 'must be one of the choices'),
});
const EXPORTS_MESSAGE = 'must be a whole number from 1 to 999,999';
export const Usage = z.object({
  exports: z
    .string(EXPORTS_MESSAGE)
    .trim()
    .regex(/^[1-9]\d{0,5}$/, EXPORTS_MESSAGE)
    .transform(Number),
});
export const NoFields = z.object({});
/** For a form that can be read only once its row is known. */
export const AnyFields = z.record(z.string(), z.string());
export const LineRefund = z.object({ seats });
export const ClockMove = z.object({ date: zodOf(PlainDate) });

export type SignUp = z.output<typeof SignUp>;
export type PlanChange = z.output<typeof PlanChange>;

/** Gives the values, or throws a Refusal with the first problem of each field. */
export function readForm<Values>(form: z.ZodType<Values>, fields: unknown): Values {
  const result = form.safeParse(fields);
  if (result.success) return result.data;
  const problems: Problems = {};
  for (const { path, message } of result.error.issues) problems[String(path[0])] ??= message;
  throw new Refusal(problems);
}

/** Staff type an amount as their own locale writes it, in the currency of the invoice. */
function amountRefundIn(currency: Currency) {
  return defineRecord('AmountRefund', { amount: Money.in(currency) });
}

/** The text that fills the field. */
export function amountText(amount: Money): string {
  return formValues(amountRefundIn(amount.currency).of({ amount }), { locale: STAFF_LOCALE }).amount;
}

/** Gives the amount, or throws a Refusal with its problem. */
export function readAmount(currency: Currency, fields: unknown): Money {
  const result = formSchema(amountRefundIn(currency), { locale: STAFF_LOCALE })['~standard'].validate(fields);
  if (result.issues) throw new Refusal({ amount: result.issues[0]?.message });
  return result.value.amount;
}
