import { BillingCycle, Fee, Money, PaymentTerms, Percent, PlainDate, TieredPrice, Timeline } from 'centime';
import { expect, it } from 'vitest';
import { describeJsonSchema } from '../support/json-schemas.js';

const usd = (amount) => Money.of(amount, 'USD');
const fee = Fee.parse('2% + USD 0.30, min USD 1.00, max USD 9.00');
const cycle = BillingCycle.parse('R/2025-01-31/P1M');
const terms = PaymentTerms.parse('net 30');
const tiers = [
  { upTo: 5, price: usd('7'), flat: usd('1'), packageSize: 2 },
  { upTo: null, price: usd('6') },
];
const tiered = TieredPrice.of({ currency: 'USD', mode: 'volume', tiers, minimum: usd('1'), maximum: usd('99') });
const rates = Timeline.of([
  [PlainDate.of(2020, 1, 1), Percent.of(19)],
  [PlainDate.of(2021, 1, 1), null],
]);

describeJsonSchema('Fee', Fee, fee);
describeJsonSchema('BillingCycle', BillingCycle, cycle);
describeJsonSchema('PaymentTerms', PaymentTerms, terms);
describeJsonSchema('TieredPrice', TieredPrice, tiered, ['tiers.upTo', 'tiers.price']);

it('tells each billing type from the others, and from its own JSON', () => {
  const values = [fee, cycle, terms, tiered, rates];
  for (const [index, type] of [Fee, BillingCycle, PaymentTerms, TieredPrice, Timeline].entries()) {
    expect([...values, values[index].toJSON(), null].filter(type.is)).toEqual([values[index]]);
  }
});

it('describes a narrowed type as the wider one, without an example that it might refuse', () => {
  const schemaOf = (type) => type.schema['~standard'].jsonSchema.input({ target: 'draft-07' });
  const { examples, ...wider } = schemaOf(Fee);
  expect(examples).toHaveLength(1);
  expect(schemaOf(Fee.in('EUR'))).toMatchObject(wider);
  expect(schemaOf(Fee.in('EUR')).examples).toBeUndefined();
  expect(Fee.in('EUR').meta).toEqual({ ...Fee.meta, example: undefined });
});

it('pins the currency of a narrowed type, and still allows a fee without one', () => {
  const currencyOf = (type) => type.schema['~standard'].jsonSchema.input({ target: 'draft-07' }).properties.currency;
  expect(currencyOf(Fee.in('EUR'))).toEqual({ anyOf: [{ type: 'string', enum: ['EUR'] }, { type: 'null' }] });
  expect(currencyOf(TieredPrice.in('EUR'))).toEqual({ type: 'string', enum: ['EUR'] });
  expect(currencyOf(Fee)).toEqual({ anyOf: [{ type: 'string' }, { type: 'null' }] });
});

it('describes a timeline as a list of points, each with a value of its type or null', () => {
  const schemaOf = (type) => type.schema['~standard'].jsonSchema.input({ target: 'draft-07' });
  expect(schemaOf(Timeline.holding(Percent))).toMatchObject({
    title: 'Timeline',
    description: 'Values by when they take effect',
    type: 'array',
    items: {
      type: 'object',
      properties: { from: { type: 'string' }, value: { anyOf: [schemaOf(Percent), { type: 'null' }] } },
      required: ['from', 'value'],
    },
  });
  expect(Timeline.holding(Percent).meta).toMatchObject({ kind: 'builtin', example: [] });
});
