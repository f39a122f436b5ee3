// Entities as people write, copy and query them. It runs on embedded databases here, and on servers in tools/stacks.
import { embed, Expiry, Instant, Money, Percent, PlainDateTime } from 'centime';
import { EmbeddedValue, embeddedValue, valueColumn } from 'centime/typeorm';
import * as orm from 'typeorm';
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import { CELLS } from './cells.js';
import { EVERY_TYPE, LAYOUTS } from './every-type.js';

const { And, Column, DataSource, Entity, EntitySchema, LessThan, MoreThanOrEqual, Not, Or, PrimaryColumn } = orm;
const [ZERO, OLD, NEW] = ['0', '50', '45'].map((amount) => Money.of(amount, 'EUR'));

/** What TypeScript makes of `declare`, of an initial value with and without useDefineForClassFields, and of `!`. */
const STYLES = {
  declared: class {},
  assigned: class {
    constructor() {
      this.price = ZERO;
    }
  },
  initialised: class {
    price = ZERO;
  },
  bare: class {
    price;
  },
};

function defineEntities(dialect) {
  const styled = Object.entries(STYLES).map(([name, Base]) => {
    class Item extends Base {}
    PrimaryColumn({ type: 'integer' })(Item.prototype, 'id');
    EmbeddedValue(Money, { dialect, layout: 'sortable' })(Item.prototype, 'price');
    Entity(name)(Item);
    return [name, Item];
  });
  const price = embeddedValue(Money, 'price', { dialect, layout: 'sortable' });
  const id = { type: 'integer', primary: true };
  const Plain = new EntitySchema({ name: 'classless', columns: { id, ...price.columns } });

  class Sale {}
  const nullable = { dialect, nullable: true };
  PrimaryColumn({ type: 'integer' })(Sale.prototype, 'id');
  Column(valueColumn(Instant, 'paid_at', nullable))(Sale.prototype, 'paidAt');
  Column(valueColumn(PlainDateTime, 'wall', nullable))(Sale.prototype, 'wall');
  Column(valueColumn(Percent, 'discount', nullable))(Sale.prototype, 'discount');
  EmbeddedValue(Instant, nullable)(Sale.prototype, 'sentAt');
  EmbeddedValue(Percent, { ...nullable, layout: 'sortable' })(Sale.prototype, 'vat');
  EmbeddedValue(Expiry, { ...nullable, layout: 'sortable' })(Sale.prototype, 'trial');
  EmbeddedValue(Money, nullable)(Sale.prototype, 'total');
  orm.ManyToOne(() => Sale)(Sale.prototype, 'parent');
  Entity('sale')(Sale);

  const everything = LAYOUTS.map((layout) => {
    class Everything {}
    PrimaryColumn({ type: 'integer' })(Everything.prototype, 'id');
    EVERY_TYPE.forEach(({ type }, index) =>
      EmbeddedValue(type, { dialect, layout })(Everything.prototype, `v${index}`),
    );
    Entity(`all_${layout}`)(Everything);
    return [layout, Everything];
  });
  return { styled, price, Plain, Sale, everything };
}

/** @param connect Gives `{ options, stop? }`, with the options of a DataSource. */
export function describeEntities(name, dialect, connect) {
  describe(`TypeORM's entities on ${name}`, () => {
    const { styled, price, Plain, Sale, everything } = defineEntities(dialect);
    const classes = [...styled, ...everything].map(([, entity]) => entity);
    let engine, source, sales;

    beforeAll(async () => {
      engine = await connect();
      const entities = [...classes, Plain, Sale];
      source = await new DataSource({ ...engine.options, entities, synchronize: true, cache: true }).initialize();
      sales = source.getRepository(Sale);
    });
    afterEach(() => source.query('delete from sale'));
    afterAll(() => source.destroy().then(engine.stop));

    describe.each(styled)('with a property that is %s', (style, Item) => {
      let items;
      const load = () => items.findOneByOrFail({ id: 1 });
      const cells = price.toRow(NEW);
      const sent = (data) => JSON.parse(JSON.stringify(data));
      const assigned = (fields) => Object.assign(new Item(), fields);
      beforeAll(() => void (items = source.getRepository(Item)));
      afterEach(() => items.clear());

      it('loads what is stored, shows it to a spread, and saves it again', async () => {
        await items.save(assigned({ id: 1, price: OLD }));
        const item = await load();
        expect([item.price, { ...item }.price]).toEqual([OLD, OLD]);
        await items.save(item);
        expect((await load()).price).toEqual(OLD);
        expect(await items.findBy(item)).toHaveLength(1);
      });

      it('has no value where a select left it out, and saves none', async () => {
        const dollars = Money.of('50', 'USD');
        await items.insert({ id: 1, price: dollars });
        const item = await items.findOneOrFail({ where: { id: 1 }, select: { id: true } });
        expect(item.price).toBeUndefined();
        await items.save(item);
        const half = await items.findOneOrFail({ where: { id: 1 }, select: { id: true, price_amount: true } });
        expect(() => half.price).toThrow('price_currency');
        expect((await load()).price).toEqual(dollars);
      });

      it('has only the cells in its JSON', async () => {
        await items.insert({ id: 1, price: OLD });
        const item = await load();
        expect(sent(item)).toStrictEqual({ id: 1, ...price.toRow(OLD) });
        expect(sent(Object.freeze(await load()))).toMatchObject(price.toRow(OLD));
        // As Fastify's serializer reads a property that its schema names.
        expect(item.toJSON().price).toEqual(OLD);
        expect(() => JSON.stringify(Object.assign(item, { self: item }))).toThrow(/circular/);
      });

      it.each(['50', 50, '50.00', 'EUR 50.00', OLD.toJSON()])(
        'takes %j beside cells that say the same',
        async (given) => {
          await items.insert({ id: 1, price: OLD });
          await items.save({ ...(await load()), price: given, ...price.toRow(OLD) });
          await items.save(Object.assign(await load(), { price: given }));
          expect((await load()).price).toEqual(OLD);
        },
      );

      it.runIf(['assigned', 'initialised'].includes(style))('inserts the initial value, or the given one', async () => {
        await items.save([assigned({ id: 1 }), items.create({ id: 2, price: NEW }), assigned({ id: 3, ...cells })]);
        expect((await items.find({ order: { id: 'ASC' } })).map((item) => item.price)).toEqual([ZERO, NEW, NEW]);
      });

      it.each([
        ['an assignment', (item) => items.save(Object.assign(item, { price: NEW }))],
        ['cells assigned to it', (item) => items.save(Object.assign(item, cells))],
        ['a copy with the value', (item) => items.save({ ...item, price: NEW })],
        ['a copy with cells', (item) => items.save({ ...item, ...cells })],
        ['a copy with text and cells', (item) => items.save({ ...item, price: '50', ...cells })],
        ['an update from a copy with the value', (item) => items.update(1, { ...item, price: NEW })],
        ['an update from a copy with cells', (item) => items.update(1, { ...item, ...cells })],
        ['an entity created from a copy', (item) => items.save(items.create({ ...item, ...cells }))],
        ['an entity assigned a copy with cells', (item) => items.save(assigned({ ...item, ...cells }))],
        ['an entity assigned a copy with the value', (item) => items.save(assigned({ ...item, price: NEW }))],
        ['its own copy with cells', (item) => items.save(Object.assign(item, { ...item, ...cells }))],
        ['its JSON with other cells', (item) => items.save({ ...sent(item), ...cells })],
        ['such JSON assigned to it', (item) => items.save(Object.assign(item, sent(item), cells))],
        ['merged cells', (item) => items.save(items.merge(item, cells))],
        ['cells after the old value', () => items.save({ id: 1, price: OLD, ...cells })],
        ['cells after text', () => items.save({ id: 1, price: 'EUR 50.00', ...cells })],
        ['cells before text', () => items.save({ id: 1, ...cells, price: '50' })],
        ['cells after the old JSON', () => items.save({ id: 1, price: OLD.toJSON(), ...cells })],
        ['the value after old cells', () => items.save({ id: 1, ...price.toRow(OLD), price: NEW })],
        [
          'a copy without cells, assigned to it',
          (item) => {
            const copy = { ...assigned({ id: 1, price: NEW }) };
            for (const column of Object.keys(cells)) delete copy[column];
            return items.save(Object.assign(item, copy));
          },
        ],
      ])('is changed by %s', async (_way, change) => {
        await items.insert({ id: 1, price: OLD });
        await change(await load());
        expect(await load()).toMatchObject({ price: NEW, ...cells });
      });

      it('is left alone by undefined', async () => {
        await items.insert({ id: 1, price: OLD });
        await items.save(Object.assign(await load(), { price: undefined }));
        await items.save({ ...(await load()), price: undefined });
        await items.save(items.merge(await load(), { price: undefined }));
        await items.update(1, { price: undefined, price_currency: 'EUR' });
        const [item] = await items.find({ order: { price: undefined }, select: { id: true, price: true } });
        expect(item.price).toEqual(OLD);
      });

      it('refuses other JSON or text in a copy, which the cells would hide', async () => {
        await items.insert({ id: 1, price: OLD });
        const item = await load();
        const sentBack = sent({ ...item });
        await items.save(sentBack);
        await expect(items.save({ ...sentBack, price: NEW.toJSON() })).rejects.toThrow(/a value of type Money/);
        await expect(items.save({ ...item, price: '45' })).rejects.toThrow(/a value of type Money/);
        await expect(items.save({ ...item, price_amount: 'lots' })).rejects.toThrow(/a number for price_amount/);
      });

      it('can be spread with only one of its columns selected', async () => {
        await items.insert({ id: 1, price: OLD });
        const [item] = await items.find({ select: { id: true, price_currency: true } });
        expect({ ...item }).toMatchObject({ id: 1, price_currency: 'EUR' });
      });
    });

    it('tells what changed in a row of a schema without a class', async () => {
      const rows = source.getRepository(Plain);
      const withPrice = (row) => ({ ...row, price: price.fromRow(row) });
      const load = async () => withPrice(await rows.findOneByOrFail({ id: 1 }));
      await rows.insert({ id: 1, price: OLD });
      await rows.save({ ...(await load()), ...price.toRow(NEW) });
      expect((await load()).price).toEqual(NEW);
      await rows.save({ ...(await load()), price: OLD });
      expect((await load()).price).toEqual(OLD);
      await rows.save(rows.merge(await load(), price.toRow(ZERO)));
      expect((await load()).price).toEqual(ZERO);
    });

    it.each(everything)('stores every type in the layout %s', async (_layout, Everything) => {
      const values = Object.fromEntries(EVERY_TYPE.map(({ example }, index) => [`v${index}`, example]));
      await source.manager.save(Everything, { id: 1, ...values });
      await source.manager.save(Everything, { ...(await source.manager.findOneBy(Everything, { id: 1 })), id: 2 });
      const copy = await source.manager.findOneBy(Everything, { id: 2 });
      expect(Object.keys(values).map((key) => copy[key])).toEqual(Object.values(values));
    });

    const times = [0, 1, 2].map((microseconds) => CELLS.at.plus({ microseconds }));
    const saveTimes = () => sales.save(times.map((at, id) => ({ id, paidAt: at, sentAt: at, wall: CELLS.wall })));
    const ids = (found) => found.map(({ id }) => id);

    it.each(['paidAt', 'sentAt'])('finds a range of %s with And, Or and Not', async (property) => {
      await saveTimes();
      const idsOf = async (operator) =>
        ids(await sales.find({ where: { [property]: operator }, order: { id: 'ASC' } }));
      const range = () => And(MoreThanOrEqual(times[1]), LessThan(times[2]));
      expect(await idsOf(range())).toEqual([1]);
      expect(await idsOf(Or(Not(range()), orm.IsNull()))).toEqual([0, 2]);
      expect(
        ids(
          await sales
            .createQueryBuilder()
            .where({ [property]: range() })
            .getMany(),
        ),
      ).toEqual([1]);
    });

    it('keeps microseconds in the cache, and tells cached queries apart by them', async () => {
      await saveTimes();
      const cached = () => Promise.all(times.map((paidAt) => sales.findOne({ where: { paidAt }, cache: 600_000 })));
      const expected = times.map((at, id) => ({ id, paidAt: at, sentAt: at, wall: CELLS.wall }));
      expect(await cached()).toMatchObject(expected);
      await source.query('delete from sale');
      expect(await cached()).toMatchObject(expected);
    });

    it('reads a value from a raw row', async () => {
      await saveTimes();
      const [row] = await source.query('select * from sale where id = 1');
      expect(embed(Instant, 'paid_at').fromRow(row)).toEqual(times[1]);
      expect(embed(PlainDateTime, 'wall', { dialect }).fromRow(row)).toEqual(CELLS.wall);
    });

    it.each(['vat', 'discount', 'total_amount'])('orders by the value of %s, and not by its text', async (column) => {
      const sale = (number, id) => ({
        id,
        vat: Percent.of(number),
        discount: Percent.of(number),
        total: Money.of(number, 'EUR'),
      });
      await sales.save(['19', '7', '-0.5', '100'].map(sale));
      const query = () => sales.createQueryBuilder('s').orderBy(`s.${column}`);
      expect(ids(await query().getMany())).toEqual([2, 1, 0, 3]);
      expect(ids(await sales.find({ order: { [column]: 'DESC' } }))).toEqual([3, 0, 1, 2]);
      expect(ids(await query().leftJoinAndSelect('s.parent', 'p').skip(1).take(2).getMany())).toEqual([1, 0]);
      expect(ids(await query().select('MIN(s.id)', 'id').groupBy(`s.${column}`).getRawMany())).toEqual([2, 1, 0, 3]);
      expect(await query().select(`s.${column}`).distinct().getRawMany()).toHaveLength(4);
      const page = () => query().leftJoin('s.parent', 'p').skip(1).take(2);
      expect(ids(await page().groupBy('s.id').getMany())).toEqual([1, 0]);
      expect(
        ids(
          await page()
            .select(['s.id', `s.${column}`])
            .getMany(),
        ),
      ).toEqual([1, 0]);
    });

    it.each([
      ['discount', (number) => Percent.of(number)],
      ['total_amount', (number) => number],
    ])('compares the value of %s with a bound, and not its text', async (column, bound) => {
      const sale = (number, id) => ({ id, discount: Percent.of(number), total: Money.of(number, 'EUR') });
      await sales.save(['19', '7', '10', '100'].map(sale));
      await sales.save([
        { id: 4, parent: { id: 0 } },
        { id: 5, parent: { id: 1 } },
      ]);
      const found = async (where) => ids(await sales.find({ where, order: { id: 'ASC' } }));
      const overTen = () => ({ [column]: orm.MoreThan(bound('10')) });
      expect(await found(overTen())).toEqual([0, 3]);
      expect(await found({ [column]: orm.Between(bound('7'), bound('19')) })).toEqual([0, 1, 2]);
      expect(await found({ [column]: And(MoreThanOrEqual(bound('10')), LessThan(bound('100'))) })).toEqual([0, 2]);
      expect(await found({ [column]: Not(orm.LessThanOrEqual(bound('10'))) })).toEqual([0, 3]);
      expect(await found({ parent: overTen() })).toEqual([4]);
      const inBrackets = new orm.Brackets((query) => query.where(overTen()));
      expect(await sales.createQueryBuilder('s').where(inBrackets).getCount()).toBe(2);
      await sales.delete([4, 5]);
      await sales.delete(overTen());
      expect(await found({})).toEqual([1, 2]);
    });

    it('updates the sort key of a cell with it', async () => {
      const items = source.getRepository('declared');
      await items.save({ id: 77, price: OLD });
      const key = async () => (await items.findOneBy({ id: 77 })).price_amount_number;
      const inSqlite = (number) => (dialect === 'sqlite' ? number : undefined);
      await items.update(77, { price_amount: '7.00' });
      expect(await key()).toBe(inSqlite(7));
      await items.save(Object.assign(await items.findOneBy({ id: 77 }), { price_amount: '9.00' }));
      expect(await key()).toBe(inSqlite(9));
      await items.increment({ id: 77 }, 'price_amount', 2);
      expect(await key()).toBe(inSqlite(11));
      await items.update(77, { ...price.toRow(OLD), price_amount: '3.00' });
      expect(await key()).toBe(inSqlite(3));
      await items.delete(77);

      const trial = Expiry.parse('2025-03-14T09:00:00.123456[Europe/Paris]');
      await sales.save({ id: 1, trial: Expiry.parse('never') });
      await sales.update(1, { trial });
      expect(await sales.countBy({ trial_expires_at: trial.expiresAt })).toBe(1);
    });

    it('orders an expiry that never comes last, and leaves null to the query', async () => {
      const at = (zone) => Expiry.parse(`2025-03-14T09:00[${zone}]`);
      const trials = [Expiry.parse('never'), at('Europe/London'), null, at('Europe/Paris')];
      await sales.save(trials.map((trial, id) => ({ id, trial })));
      const query = () => sales.createQueryBuilder('s');
      const ordered = (...how) => query().orderBy('s.trial', ...how);
      expect(ids(await ordered('ASC', 'NULLS FIRST').getMany())).toEqual([2, 3, 1, 0]);
      expect(ids(await ordered('DESC', 'NULLS LAST').leftJoin('s.parent', 'p').take(3).getMany())).toEqual([0, 1, 3]);
      const byKey = query().orderBy('s.trial_expires_at', 'DESC', 'NULLS LAST').addOrderBy('s.trial');
      expect(ids(await byKey.getMany()).slice(0, 2)).toEqual([1, 3]);
    });
  });
}
