import { defineRecord, defineScalar, Money, optional } from 'centime';
import { describe, expect, it } from 'vitest';
import { gives, rows } from '../support/index.js';
import { Sku, Status } from '../support/kit.js';

const Cart = defineRecord('Cart', { sku: Sku, discount: optional(Money) });
class Entity {
  sku = 'AB-12';
  get discount() {
    return Money.of('10', 'USD');
  }
}

it("reads a field from a class's getter", () => {
  expect(String(Cart.of(new Entity()).discount)).toBe('USD 10.00');
  expect(String(Cart.of({ sku: 'AB-34' }).with(new Entity()).discount)).toBe('USD 10.00');
});

it('takes no field from Object.prototype', () => {
  Object.defineProperty(Object.prototype, 'discount', { value: 'junk', configurable: true, writable: true });
  try {
    expect(Cart.of({ sku: 'AB-12' }).with({}).discount).toBeNull();
  } finally {
    delete Object.prototype.discount;
  }
});

it("does not count a subclass's arrow functions as state", () => {
  class Code extends defineScalar('Code', { type: 'string' }) {
    upper = () => this.value.toUpperCase();
  }
  expect([Code.of('a').upper(), Code.of('a').equals(Code.of('a'))]).toEqual(['A', true]);
  // eslint-disable-next-line centime/no-mangled-value -- The bare fields are what is tested.
  expect(structuredClone(Code.of('a'))).toEqual({ value: 'a' });
});

describe('a getter named like a field', () => {
  class Doubled extends Cart {
    get sku() {
      return 'twice';
    }
  }
  class Grandchild extends Doubled {}
  class Loud extends Sku {
    get value() {
      return 'LOUD';
    }
  }
  class Labelled extends Status {
    get name() {
      return 'label';
    }
  }
  it.each(
    rows(
      ['of a record', () => Doubled.of({ sku: 'AB-12' }), 'INVALID_ARGUMENT: Doubled has a getter or setter named sku'],
      ['inherited', () => Grandchild.of({ sku: 'AB-12' }), 'INVALID_ARGUMENT: named sku'],
      ['of a scalar', () => Loud.of('AB-12'), 'INVALID_ARGUMENT: named value'],
      ['of an enum', () => Labelled.Completed, 'INVALID_ARGUMENT: named name'],
      [
        'is not taken for bad input',
        () => Doubled.schema['~standard'].validate({ sku: 'AB-12' }),
        'INVALID_ARGUMENT: named sku',
      ],
    ),
  )('%s gives %s', gives);
});
