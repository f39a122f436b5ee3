// Input for plugin.test.ts. Each line that the plugin must report ends in the rule's name.
import { Worker } from 'node:worker_threads';
import { defineCodec, Money, type Serialized } from 'centime';
import { enableValues } from 'centime/mongoose';
import mongoose, { model, Schema } from 'mongoose';

/** lodash and BullMQ, as far as the rule looks. */
declare const _: {
  isEqual(a: unknown, b: unknown): boolean;
  cloneDeep<T>(data: T): T;
  uniqWith<T>(items: T[], isSame: (a: T, b: T) => boolean): T[];
};
declare class Queue<Data> {
  toKey: (type: string) => string;
  add(name: string, data: Data): void;
}

const { cloneDeep } = _;
const isEqual = (a: Money, b: Money) => a.equals(b);
const codec = defineCodec([Money]);
const price = Money.of('5', 'EUR');
const cart = { lines: [{ price }] };

export function lodash() {
  _.isEqual(cart, cart); // no-mangled-value
  _.isEqual(null, price); // no-mangled-value
  _.uniqWith([price], _.isEqual); // no-mangled-value
  void cloneDeep(price); // no-mangled-value
  cloneDeep(cart);
  _.isEqual(price.toJSON(), {});
  isEqual(price, price);
}

export function sending(worker: Worker, raw: Queue<typeof cart>, jobs: Queue<Serialized<typeof cart>>) {
  structuredClone(cart); // no-mangled-value
  globalThis.structuredClone([price]); // no-mangled-value
  worker.postMessage({ cart }); // no-mangled-value
  new Worker('./worker.js', { workerData: cart }); // no-mangled-value
  raw.add('bill', cart); // no-mangled-value
  structuredClone(codec.serialize(cart));
  worker.postMessage(codec.serialize(price));
  new Worker('./worker.js', { workerData: codec.serialize(cart) });
  jobs.add('bill', codec.serialize(cart));
  new Set<object>().add(cart);
}

const { valueField } = enableValues(mongoose);
const amount = { amount: String, currency: String };
const Forgetful = model('Forgetful', new Schema({ price: amount, lines: [{ price: amount }], at: String }));
const Careful = model('Careful', new Schema({ price: valueField(Money), lines: [{ price: valueField(Money) }] }));
const Loose = model('Loose', new Schema({ price: Schema.Types.Mixed }));

export async function storing() {
  new Forgetful({ price }); // no-mangled-value
  new Forgetful(cart); // no-mangled-value
  await Forgetful.create({ price }); // no-mangled-value
  await Forgetful.insertMany([{ price }]); // no-mangled-value
  new Forgetful().set({ price }); // no-mangled-value
  new Forgetful().set('price', price); // no-mangled-value
  await Forgetful.create({ at: '' }, { price }); // no-mangled-value
  new Schema<{ price: Money }>({ price: { amount: String, currency: String } }); // no-mangled-value
  new Schema<typeof cart>({ lines: [{ price: amount }] }); // no-mangled-value
  await Forgetful.insertOne(cart); // no-mangled-value
  new Forgetful({ price: price.toJSON(), at: price.currency });
  new Careful({ price, ...cart }).set('price', price);
  new Careful().set({ price });
  await Loose.create({ price });
  new Schema<{ price: Money }>({ price: valueField(Money) });
}
