import { between, defineEnum, defineRecord, defineScalar, integer, list, minLength } from 'centime';
import * as v from 'valibot';
import { z } from 'zod';
import { randomInts } from '../measure.js';
import { operationsOn } from './operation.js';

const STATUSES = ['open', 'paid', 'void'];
const Sku = defineScalar('Sku', { type: 'string', rules: [minLength(3)] });
const Quantity = defineScalar('Quantity', { type: 'number', rules: [integer(), between(1, 999)] });
const Status = defineEnum('Status', { Open: 'open', Paid: 'paid', Void: 'void' });
const Item = defineRecord('Item', { sku: Sku, quantity: Quantity, status: Status });
const Cart = defineRecord('Cart', { items: list(Item) });

const zodItem = z.object({ sku: z.string().min(3), quantity: z.int().min(1).max(999), status: z.enum(STATUSES) });
const zodCart = z.object({ items: z.array(zodItem) });
const valibotItem = v.object({
  sku: v.pipe(v.string(), v.minLength(3)),
  quantity: v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(999)),
  status: v.picklist(STATUSES),
});
const valibotCart = v.object({ items: v.array(valibotItem) });

const items = randomInts(256, 999).map((number) => ({
  sku: `SKU-${number}`,
  quantity: number + 1,
  status: STATUSES[number % STATUSES.length],
}));
const carts = items.slice(0, 50).map((_, index) => ({ items: items.slice(index, index + 20) }));
const asJSON = (result) => JSON.parse(JSON.stringify(result));

export const RECORD_CASES = [
  operationsOn(items, asJSON)('A record of three fields from JSON', {
    Centime: (json) => Item.fromJSON(json),
    Zod: (json) => zodItem.parse(json),
    Valibot: (json) => v.parse(valibotItem, json),
  }),
  operationsOn(carts, asJSON)('A list of 20 such records', {
    Centime: (json) => Cart.fromJSON(json),
    Zod: (json) => zodCart.parse(json),
    Valibot: (json) => v.parse(valibotCart, json),
  }),
];
