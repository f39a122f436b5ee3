// What an embedded value has to do in TypeORM. It runs on embedded databases here, and on servers in tools/stacks.
import { Expiry, Instant, Money, PlainDate, ZonedDateTime } from 'centime';
import { EmbeddedValue, embeddedValue, valueColumn } from 'centime/typeorm';
import * as orm from 'typeorm';
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import { CELLS, ORDER } from './cells.js';
import { Order } from './kit.js';

const { Column, DataSource, Entity, EntitySchema, Equal, IsNull, LessThan, MoreThan, Not, PrimaryColumn } = orm;
const [OLD, NEW] = [Money.of('1', 'EUR'), Money.of('2.50', 'USD')];
const expiring = (text) => Expiry.at(ZonedDateTime.parse(text));
const TOKYO = expiring('2025-03-14T09:00[Asia/Tokyo]');
const LONDON = expiring('2025-03-14T06:00[Europe/London]');

function defineEntities(dialect) {
  class Shipping {}
  EmbeddedValue(Money, { dialect, nullable: true })(Shipping.prototype, 'fee');

  class Priced {}
  EmbeddedValue(Money, { dialect })(Priced.prototype, 'price');

  class Product extends Priced {}
  PrimaryColumn({ type: 'integer' })(Product.prototype, 'id');
  EmbeddedValue(Order, { dialect, nullable: true })(Product.prototype, 'lastOrder');
  EmbeddedValue(Expiry, { dialect, nullable: true, layout: 'sortable' })(Product.prototype, 'trial');
  EmbeddedValue(Expiry, { dialect, nullable: true, layout: 'sortable' })(Product.prototype, 'freeUntil');
  EmbeddedValue(Instant, { dialect, nullable: true })(Product.prototype, 'seen');
  Column(valueColumn(Money, 'listed', { dialect, nullable: true, layout: 'json' }))(Product.prototype, 'listed');
  Column(() => Shipping)(Product.prototype, 'shipping');
  Entity('product')(Product);

  const { columns } = embeddedValue(Money, 'price', { dialect, nullable: true });
  const Plain = new EntitySchema({ name: 'plain', columns: { id: { type: 'integer', primary: true }, ...columns } });
  return { Product, Plain };
}

/** @param connect Gives `{ options, stop? }`, with the options of a DataSource. */
export function describeEmbeddedValues(name, dialect, connect) {
  describe(`an embedded value in TypeORM on ${name}`, () => {
    const { Product, Plain } = defineEntities(dialect);
    let engine, source, products;
    const load = (id = 1) => products.findOneByOrFail({ id });
    const idsOf = async (where) => (await products.find({ where, order: { id: 'ASC' } })).map(({ id }) => id);

    beforeAll(async () => {
      engine = await connect();
      source = await new DataSource({ ...engine.options, entities: [Product, Plain], synchronize: true }).initialize();
      products = source.getRepository(Product);
    });
    afterEach(() => products.clear());
    afterAll(() => source.destroy().then(engine.stop));

    const before = { price: OLD, lastOrder: null, trial: TOKYO, freeUntil: TOKYO, seen: null, listed: OLD };
    const after = { price: NEW, lastOrder: ORDER, trial: LONDON, freeUntil: LONDON, seen: CELLS.at, listed: NEW };
    const valuesOf = (product) => Object.fromEntries(Object.keys(before).map((key) => [key, product[key]]));

    it.each([
      ['assigning to an entity', async (changes) => products.save(Object.assign(await load(), changes))],
      ['save of a plain object', (changes) => products.save({ id: 1, ...changes })],
      ['save of a spread entity', async (changes) => products.save({ ...(await load()), ...changes })],
      ['merge', async (changes) => products.save(products.merge(await load(), changes))],
      ['preload', async (changes) => products.save(await products.preload({ id: 1, ...changes }))],
      ['create', (changes) => products.save(products.create({ id: 1, ...changes }))],
      ['update', (changes) => products.update(1, changes)],
      ['upsert', (changes) => products.upsert({ id: 1, ...changes }, ['id'])],
      ['a query builder', (changes) => products.createQueryBuilder().update().set(changes).where({ id: 1 }).execute()],
    ])('is changed and cleared by %s, with its sort key', async (_way, change) => {
      await products.insert({ id: 1, ...before });
      await change(after);
      expect(valuesOf(await load())).toEqual(after);
      expect(await load()).toMatchObject({
        trial_expires_at: expect.stringMatching(/^2025-03-14T06:00:00/),
        free_until_expires_at: expect.stringMatching(/^2025-03-14T06:00:00/),
      });
      await change({ ...before, trial: null, freeUntil: null });
      expect(valuesOf(await load())).toEqual({ ...before, trial: null, freeUntil: null });
      expect(await load()).toMatchObject({ trial_expires_at: null, free_until_expires_at: null });
    });

    it('is left alone by a change to something else', async () => {
      await products.save({ id: 1, ...after });
      await products.save({ id: 1, seen: null });
      await products.update(1, { listed: OLD, price: undefined });
      expect(valuesOf(await load())).toEqual({ ...after, seen: null, listed: OLD });
    });

    it('still takes its cells in place of the value', async () => {
      await products.save({ id: 1, price_amount: '2.50', price_currency: 'USD' });
      expect((await load()).price).toEqual(NEW);
      await products.save({ id: 1, price: OLD.toJSON(), price_amount: '1.00', price_currency: 'EUR' });
      expect((await load()).price).toEqual(OLD);
    });

    it('lets an entity stand for its cells in a change and in a condition', async () => {
      await products.save({ id: 1, price: OLD });
      const priced = Object.assign(new Product(), { price: NEW });
      await products.update(1, priced);
      expect(await idsOf(priced)).toEqual([1]);
    });

    it('is found by its value, by IsNull and by Not(IsNull)', async () => {
      const unpaid = ORDER.with({ status: 'initiated', paidAt: null });
      await products.save([
        { id: 1, ...before },
        { id: 2, ...after },
        { id: 3, price: Money.of('2.50', 'EUR'), lastOrder: unpaid },
      ]);
      expect(await idsOf({ price: NEW })).toEqual([2]);
      expect(await idsOf([{ price: Equal(OLD) }, { trial: LONDON }])).toEqual([1, 2]);
      expect(await idsOf({ lastOrder: ORDER, listed: NEW })).toEqual([2]);
      expect(await idsOf({ lastOrder: unpaid })).toEqual([3]);
      expect(await idsOf({ lastOrder: IsNull() })).toEqual([1]);
      expect(await idsOf({ lastOrder: Not(IsNull()) })).toEqual([2, 3]);
      expect(await idsOf({ trial: IsNull() })).toEqual([3]);
      expect(await idsOf({ seen: MoreThan(CELLS.at.minus('PT1S')) })).toEqual([2]);
      await products.delete({ price: NEW });
      await products.update({ lastOrder: unpaid, trial: IsNull() }, { price: OLD });
      expect(await idsOf({ price: OLD })).toEqual([1, 3]);
    });

    it('is compared and ordered by its sort key', async () => {
      await products.save([LONDON, TOKYO].map((trial, id) => ({ id, price: OLD, trial })));
      const three = ZonedDateTime.parse('2025-03-14T04:00[Europe/Paris]');
      expect(await idsOf({ trial_expires_at: LessThan(three) })).toEqual([1]);
      expect((await products.find({ order: { trial_expires_at: 'ASC' } })).map(({ id }) => id)).toEqual([1, 0]);
    });

    it('is ordered by its sort key under its own name, in its place among the other keys', async () => {
      await products.save([LONDON, TOKYO, TOKYO].map((trial, id) => ({ id, price: OLD, trial, freeUntil: trial })));
      const idsBy = async (order) => (await products.find({ order })).map(({ id }) => id);
      expect(await idsBy({ trial: 'ASC', id: 'DESC' })).toEqual([2, 1, 0]);
      expect(await idsBy({ freeUntil: 'ASC', id: 'ASC' })).toEqual([1, 2, 0]);
      await expect(idsBy({ price: 'ASC' })).rejects.toThrow(/Order by those: price_amount, price_currency/);
    });

    it('is selected by its property', async () => {
      await products.save({ id: 1, ...after });
      const [{ price, lastOrder }] = await products.find({ select: { id: true, price: true } });
      expect([price, lastOrder]).toEqual([NEW, undefined]);
    });

    it("works inside one of TypeORM's own embedded entities", async () => {
      await products.save({ id: 1, price: OLD, shipping: { fee: OLD } });
      await products.save({ id: 1, shipping: { fee: NEW } });
      expect(await idsOf({ shipping: { fee: NEW } })).toEqual([1]);
      await products.update({ shipping: { fee: NEW } }, { shipping: { fee: OLD } });
      expect((await load()).shipping.fee).toEqual(OLD);
    });

    it('is stored under its prefix in a schema that has no class', async () => {
      await source.manager.save(Plain, { id: 1, price: NEW });
      await source.manager.save(Plain, { id: 1, price: 'something else' });
      expect(await source.manager.findOneBy(Plain, { price: NEW })).toMatchObject({ price_currency: 'USD' });
    });

    it.each([
      ['text for a value', () => products.save({ id: 1, price: 'EUR 1' }), /a value of type Money/],
      [
        'JSON after the cells of another value',
        () => products.save({ id: 1, price_amount: '1.00', price_currency: 'EUR', price: NEW.toJSON() }),
        /a value of type Money/,
      ],
      ['text for a sortable value', () => products.save({ id: 1, price: OLD, trial: 'never' }), /of type Expiry/],
      ['null for a required value', () => products.save({ id: 1, price: null }), /a value of type Money/],
      ['an insert without a required value', () => products.save({ id: 1 }), /price_amount is not set/],
      ['an order between two amounts', () => idsOf({ price: MoreThan(OLD) }), /columns: price_amount, price_currency/],
      ['an order on a text column', () => idsOf({ trial: LessThan(TOKYO) }), /its columns: trial_expires_at/],
      ['a value beside its column', () => idsOf({ price: OLD, price_currency: 'USD' }), /given twice/],
      ['a date for an instant', () => idsOf({ trial_expires_at: LessThan(PlainDate.of(2025, 1, 1)) }), /Instant or/],
    ])('refuses %s', (_case, action, words) => expect(action()).rejects.toThrow(words));

    it('leaves the schema alone when it is synchronized again', async () => {
      expect((await source.driver.createSchemaBuilder().log()).upQueries).toEqual([]);
    });
  });
}
