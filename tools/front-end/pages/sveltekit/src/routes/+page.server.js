import { Money, PlainDate } from 'centime';

export function load() {
  return { order: { price: Money.of('19.99', 'EUR'), due: PlainDate.of(2025, 3, 31) } };
}
