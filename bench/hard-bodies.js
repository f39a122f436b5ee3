// Large request bodies whose every item is bad, for a record field that Zod checks. See hard-cases.js.
import { attempt, defineRecord } from 'centime';
import { z } from 'zod';
import { hardCases } from './hard-cases.js';

const item = z.object({ sku: z.string(), name: z.string(), quantity: z.int().min(1), price: z.string() });
const cart = z.object({ kind: z.literal('cart'), items: z.array(item) });
const nothing = z.object({ kind: z.literal('nothing') });

/** Each item is `{},` in JSON, so half a million are 1.5 MB. */
function refusing(schema) {
  const Order = defineRecord('Order', { contents: schema });
  return {
    size: 500_000,
    make(count) {
      const body = { contents: { kind: 'cart', items: Array.from({ length: count }, () => ({})) } };
      return () => {
        if (attempt(() => Order.fromJSON(body)).ok) throw new Error('The body was accepted.');
      };
    },
  };
}

export const hardBodies = hardCases(import.meta.url, {
  '1.5 MB of bad items in a Zod `discriminatedUnion`': refusing(z.discriminatedUnion('kind', [nothing, cart])),
  '1.5 MB of bad items in a Zod `union`': refusing(z.union([nothing, cart])),
});
