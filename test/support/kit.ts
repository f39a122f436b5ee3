import {
  defineEnum,
  defineRecord,
  defineScalar,
  Instant,
  list,
  matches,
  minLength,
  Money,
  optional,
  rule,
} from 'centime';

export class Sku extends defineScalar('Sku', {
  type: 'string',
  normalize: (text) => text.trim().toUpperCase(),
  rules: [minLength(4), matches(/^[A-Z]{2}-\d+$/, { message: 'must look like AB-12' })],
  description: 'A stock keeping unit',
  example: 'AB-12',
}) {
  get family() {
    return this.value.slice(0, 2);
  }
}

export class Status extends defineEnum('Status', { Initiated: 'initiated', Completed: 'completed' }) {
  get done() {
    return this.name === 'Completed';
  }
}

export class Order extends defineRecord(
  'Order',
  { sku: Sku, status: Status, total: Money, paidAt: optional(Instant), extras: list(Sku) },
  {
    rules: [
      rule('paid', 'a completed order needs paidAt', (order) => !order.status.done || order.paidAt !== null, {
        path: ['paidAt'],
      }),
    ],
  },
) {
  get size() {
    return this.extras.length + 1;
  }
}

export const ORDER_JSON = {
  sku: 'AB-12',
  status: 'completed',
  total: { amount: '19.90', currency: 'EUR' },
  paidAt: '2024-03-10T02:30:00.123456Z',
  extras: ['CD-3'],
};
