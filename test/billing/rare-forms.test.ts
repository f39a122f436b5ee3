import { Money, PaymentTerms, Percent, PlainDate, Timeline } from 'centime';
import { describe, expect, it } from 'vitest';

it.each([
  ['12.5/10 net 30', '12.5/10 net 30'],
  ['2/10,net 30', '2/10 net 30'],
  ['2/10   net   30', '2/10 net 30'],
  ['net 1 day', 'net 1'],
  ['net 9999', 'net 9999'],
])('reads the payment terms "%s" as "%s"', (text, terms) => {
  expect(PaymentTerms.parse(text).toString()).toBe(terms);
});

it('holds a discount of 0% as no discount', () => {
  expect(PaymentTerms.parse('0/10 net 30')).toMatchObject({ discount: null, discountDays: null });
});

describe('a timeline that begins with a gap', () => {
  const json = [
    { from: '2020-01-01', value: null },
    { from: '2021-01-01', value: '19%' },
  ];
  const Rates = Timeline.holding(Percent);

  it('is read with the gap as null, and written back', () => {
    const rates = Rates.fromJSON(json);
    expect([rates.at(PlainDate.of(2020, 6, 1)), rates.at(PlainDate.of(2021, 6, 1))]).toEqual([null, Percent.of(19)]);
    expect(rates.toString()).toBe('[{"from":"2020-01-01","value":null},{"from":"2021-01-01","value":"19%"}]');
  });

  it('has the type of its other values', () => {
    const rates = Timeline.fromJSON(json, Percent);
    expect([Rates.is(rates), Timeline.holding(Money).is(rates), Rates.is(json)]).toEqual([true, false, false]);
  });
});
