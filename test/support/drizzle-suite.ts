// What value columns have to do in Drizzle. It runs on embedded databases here, and on servers in tools/stacks.
import {
  Duration,
  ExactMoney,
  ExchangeRate,
  Expiry,
  Instant,
  Interval,
  Money,
  MoneyBag,
  Percent,
  PlainDate,
  Price,
  ZonedDateTime,
} from 'centime';
import { mysqlEmbed, mysqlValue, pgEmbed, pgValue, sqliteEmbed, sqliteValue, withValues } from 'centime/drizzle';
import * as orm from 'drizzle-orm';
import * as mysql from 'drizzle-orm/mysql-core';
import * as pg from 'drizzle-orm/pg-core';
import * as sqlite from 'drizzle-orm/sqlite-core';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { AMOUNTS, CELLS, ETH, FAR_TIMES, Role } from './cells.js';
import { EVERY_TYPE, LAYOUTS } from './every-type.js';
import { expectError } from './index.js';

const { and, asc, desc, eq, getTableColumns, getTableName, gt, lt, lte, sql } = orm;

export const DIALECTS = {
  postgres: { table: pg.pgTable, integer: pg.integer, value: pgValue, group: pgEmbed },
  sqlite: { table: sqlite.sqliteTable, integer: sqlite.integer, value: sqliteValue, group: sqliteEmbed },
  mysql: { table: mysql.mysqlTable, integer: mysql.int, value: mysqlValue, group: mysqlEmbed },
};

/** The options that give a database a relation from each order to its lines, in Drizzle 0.45 or 1.0. */
function withRelations(orders, lines) {
  if (orm.defineRelations) {
    const toLines = (r) => ({ orders: { lines: r.many.lines({ from: r.orders.id, to: r.lines.order }) } });
    return { relations: orm.defineRelations({ orders, lines }, toLines) };
  }
  const toLines = orm.relations(orders, ({ many }) => ({ lines: many(lines) }));
  const toOrder = orm.relations(lines, ({ one }) => ({
    parent: one(orders, { fields: [lines.order], references: [orders.id] }),
  }));
  return { schema: { orders, lines, toLines, toOrder } };
}

/** @param connect Gives `{ open, run, stop }`. `open(options)` makes a Drizzle database, and `run` runs SQL. */
export function describeValueColumns(driver, dialect, connect) {
  const { table, integer, value, group } = DIALECTS[dialect];

  describe(`value columns in Drizzle on ${driver}`, () => {
    let engine, db;
    let tables = 0;
    beforeAll(async () => {
      engine = await connect();
      db = withValues(engine.open({}));
    });
    afterAll(() => engine.stop());

    /** A new table with these columns and rows. The rows get the ids 0, 1 and so on. */
    async function create(columns, rows) {
      const created = table(`table_${tables++}`, { id: integer('id'), ...columns });
      const definitions = Object.values(getTableColumns(created)).map(
        (column) => `${column.name} ${column.getSQLType()}${column.notNull ? ' not null' : ''}`,
      );
      await engine.run(`create table ${getTableName(created)} (${definitions})`);
      await db.insert(created).values(rows.map((row, id) => ({ id, ...row })));
      return created;
    }
    const all = (from) => db.select().from(from).orderBy(from.id);
    const idsOf = async (from, where, order = from.id) =>
      (await db.select({ id: from.id }).from(from).where(where).orderBy(order)).map(({ id }) => id);

    it.each(LAYOUTS)('stores every type in the layout %s', async (layout) => {
      const groups = EVERY_TYPE.map(({ type }, index) => group(type, `v${index}`, { layout, nullable: true }));
      const examples = EVERY_TYPE.map(({ example }) => example);
      const row = (values) => Object.assign({}, ...groups.map(({ toRow }, index) => toRow(values[index])));
      const nulls = examples.map(() => null);
      const stored = await create(Object.assign({}, ...groups.map(({ columns }) => columns)), [
        row(examples),
        row(nulls),
      ]);
      const read = (await all(stored)).map((found) => groups.map(({ fromRow }) => fromRow(found)));
      expect(read).toEqual([examples, nulls]);
    });

    it('takes and gives values, with every digit', async () => {
      const values = { ...CELLS, total: AMOUNTS[0], bag: MoneyBag.parse('JPY 5') };
      const columns = Object.entries(values).map(([name, { constructor }]) => [
        name,
        value(constructor, name, { layout: name === 'total' ? 'json' : 'default' }),
      ]);
      const stored = await create(Object.fromEntries(columns), [values]);
      expect(await all(stored)).toEqual([{ id: 0, ...values }]);
    });

    it.runIf(dialect === 'postgres')('stores JSON that SQL can look into', async () => {
      const stored = await create({ total: value(Money, 'total', { layout: 'json' }) }, [{ total: AMOUNTS[1] }]);
      expect(await idsOf(stored, sql`${stored.total}->>'amount' = '9.99'`)).toEqual([0]);
    });

    it.runIf(dialect === 'postgres')('stores years past 9999 and BC', async () => {
      const values = Object.fromEntries(FAR_TIMES.map(([time], index) => [`t${index}`, time]));
      const columns = Object.entries(values).map(([name, time]) => [name, value(time.constructor, name)]);
      expect(await all(await create(Object.fromEntries(columns), [values]))).toEqual([{ id: 0, ...values }]);
    });

    it('finds what runs out before Friday', async () => {
      const trial = group(Expiry, 'trial', { layout: 'sortable' });
      const expiries = [
        '2025-03-14T00:30:00+00:00[Europe/London]',
        '2025-03-14T07:00:00+09:00[Asia/Tokyo]',
        '2025-02-13T12:00:00+01:00[Europe/Paris]/P1M',
        '2025-02-13T12:00:00+01:00[Europe/Paris]/P1Y',
        'never',
      ];
      const stored = await create(trial.columns, expiries.map(Expiry.parse).map(trial.toRow));
      const friday = ZonedDateTime.parse('2025-03-14T00:00[Europe/Paris]');
      for (const moment of [friday, friday.toInstant()]) {
        expect(await idsOf(stored, lt(stored.trial_expires_at, moment), stored.trial_expires_at)).toEqual([2, 1]);
      }
    });

    it('compares percentages and intervals', async () => {
      const rate = group(Percent, 'rate', { layout: 'sortable' });
      const stay = group(Interval.holding(PlainDate), 'stay', { layout: 'sortable' });
      const stored = await create({ ...rate.columns, ...stay.columns }, [
        { ...rate.toRow(Percent.of('19')), ...stay.toRow(Interval.parse('2025-04-01/2025-04-05')) },
        { ...rate.toRow(Percent.of('7')), ...stay.toRow(Interval.parse('2025-04-05/2025-04-09')) },
      ]);
      const day = PlainDate.parse('2025-04-05');
      expect(await idsOf(stored, gt(stored.rate_percent, Percent.of('7')))).toEqual([0]);
      expect(await idsOf(stored, and(lte(stored.stay_start, day), gt(stored.stay_end, day)))).toEqual([1]);
      await expect(idsOf(stored, gt(stored.stay_end, CELLS.at))).rejects.toThrow(/Expected PlainDate or a cell/);
    });

    it.each(['vat', 'discount', 'fee_amount', 'at'])('orders by the value of %s, and not by its text', async (name) => {
      const vat = group(Percent, 'vat', { layout: 'sortable' });
      const fee = group(Money, 'fee');
      const at = group(ZonedDateTime, 'at', { layout: 'sortable' });
      const zones = ['Europe/London', 'Europe/Paris', 'Asia/Tokyo', 'America/Lima'];
      const stored = await create(
        { ...vat.columns, ...fee.columns, ...at.columns, discount: value(Percent, 'discount') },
        ['19', '7', '-0.5', '100'].map((number, index) => ({
          ...vat.toRow(Percent.of(number)),
          ...fee.toRow(Money.of(number, 'EUR')),
          ...at.toRow(ZonedDateTime.parse(`2025-03-14T09:00[${zones[index]}]`)),
          discount: Percent.of(number),
        })),
      );
      const column = stored[name];
      expect(await idsOf(stored, undefined, column)).toEqual([2, 1, 0, 3]);
      expect(await idsOf(stored, undefined, desc(column))).toEqual([3, 0, 1, 2]);
      const groups = await db
        .select({ id: orm.min(stored.id) })
        .from(stored)
        .groupBy(column)
        .orderBy(asc(column));
      expect(groups.map(({ id }) => id)).toEqual([2, 1, 0, 3]);
      expect(await db.selectDistinct({ column }).from(stored).orderBy(column)).toHaveLength(4);
      const inner = db.select({ column }).from(stored).as('picked');
      expect(await db.select().from(inner).orderBy(inner.column)).toHaveLength(4);

      const [high, low] = (await all(stored)).map((row) => row[name]);
      expect(await idsOf(stored, gt(column, low))).toEqual([0, 3]);
      expect(await idsOf(stored, and(orm.gte(column, low), lt(column, high)))).toEqual([1]);
      expect(await idsOf(stored, orm.between(column, low, high))).toEqual([0, 1]);
      expect(await idsOf(stored, orm.notBetween(column, low, high))).toEqual([2, 3]);
      if (name === 'vat') expect(await idsOf(stored, gt(column, ''))).toHaveLength(4);
      expect(await db.$count(stored, lte(column, low))).toBe(2);
      expect(await db.select({ column }).from(stored).groupBy(column).having(gt(column, low))).toHaveLength(2);
      const above = db.select({ column }).from(stored).where(gt(column, low)).as('above');
      expect(await db.select().from(above)).toHaveLength(2);
      expect(
        await db
          .select()
          .from(inner)
          .where(orm.between(inner.column, low, low)),
      ).toHaveLength(1);
      await db.update(stored).set({ id: 9 }).where(gt(column, high));
      await db.delete(stored).where(lt(column, high));
      expect(await idsOf(stored)).toEqual([0, 9]);
    });

    it.each([
      [Expiry, ['never', '2025-03-14T09:00[Europe/London]', '2025-03-14T09:00[Europe/Paris]']],
      [Duration, ['P6M', 'P3M', 'P10D', 'P2D']],
      [Percent, ['1.00000000000000000002%', '1.00000000000000000001%']],
    ])('orders by the text where a sort key is missing or the same (%#)', async (type, descending) => {
      const { columns, toRow } = group(type, 'x', { layout: 'sortable' });
      const stored = await create(
        columns,
        descending.map((text) => toRow(type.parse(text))),
      );
      const ids = [...descending.keys()];
      expect(await idsOf(stored, undefined, stored.x)).toEqual(ids.toReversed());
      expect(await idsOf(stored, undefined, desc(stored.x))).toEqual(ids);
      for (const [id, cursor] of descending.entries()) {
        const cell = toRow(type.parse(cursor)).x;
        expect(await idsOf(stored, gt(stored.x, cell))).toEqual(ids.slice(0, id));
        expect(await idsOf(stored, lte(stored.x, cell))).toEqual(ids.slice(id));
      }
    });

    it.each([
      [ZonedDateTime, ['2025-03-14T10:00[Asia/Tokyo]', '2025-03-14T09:00[Europe/Paris]', '2025-03-14T08:30[UTC]']],
      [Expiry, ['2025-03-14T10:00[Asia/Tokyo]', '2025-03-14T09:00[Europe/Paris]', 'never']],
      [Duration, ['P2D', 'P10D', 'P3M', 'P6M']],
      [Percent, ['-1%', '7%', '19%']],
    ])('pages in its order with a prepared cursor (%#)', async (type, ascending) => {
      const { columns, toRow } = group(type, 'x', { layout: 'sortable' });
      const rows = ascending.map((text) => toRow(type.parse(text)));
      const stored = await create(columns, rows);
      const ids = [...rows.keys()];
      const prepare = (compare) =>
        db
          .select({ id: stored.id })
          .from(stored)
          .where(compare(stored.x, sql.placeholder('cursor')))
          .orderBy(stored.x)
          .prepare(`page_${tables++}`);
      const [after, upTo] = [gt, lte].map(prepare);
      const found = async (query, cursor) => (await query.execute({ cursor })).map(({ id }) => id);
      for (const [id, { x }] of rows.entries()) {
        expect(await found(after, x)).toEqual(ids.slice(id + 1));
        expect(await found(upTo, x)).toEqual(ids.slice(0, id + 1));
        // Which cell these stand for depends on the column, so they need sql.param.
        if (type === ZonedDateTime || type === Percent) continue;
        expect(await found(after, type.parse(x))).toEqual(ids.slice(id + 1));
        expect(await idsOf(stored, sql`${stored.x} > ${type.parse(x)}`)).toEqual(ids.slice(id + 1));
      }
      expect(await found(after, '')).toEqual(ids);
      expect(await found(after, null)).toEqual([]);
    });

    it('compares by the sort keys inside an aggregate, and with another column', async () => {
      const [sent, due] = ['sent', 'due'].map((name) => group(ZonedDateTime, name, { layout: 'sortable' }));
      const [early, late] = ['10:00[Asia/Tokyo]', '09:00[UTC]'].map((time) =>
        ZonedDateTime.parse(`2025-03-14T${time}`),
      );
      const stored = await create({ ...sent.columns, ...due.columns }, [
        { ...sent.toRow(early), ...due.toRow(late) },
        { ...sent.toRow(late), ...due.toRow(early) },
      ]);
      const isLate = gt(stored.sent, sent.toRow(early).sent);
      const groups = (condition, ...by) =>
        db
          .select({ id: stored.id })
          .from(stored)
          .groupBy(stored.id, ...by)
          .having(condition);
      const lateOnes = sql`sum(case when ${isLate} then 1 else 0 end)`;
      expect(await groups(gt(lateOnes, 0))).toEqual([{ id: 1 }]);
      if (dialect !== 'mysql') {
        expect(await groups(sql`count(*) filter (where ${isLate}) > 0`)).toEqual([{ id: 1 }]);
        expect(await groups(sql`count(*) > 0 and (${isLate})`, stored.sent)).toEqual([{ id: 1 }]);
      }
      expect(await idsOf(stored, gt(stored.sent, stored.due))).toEqual([1]);
    });

    it('selects a range by the value, and groups and orders by the same', async () => {
      const rows = [7, 19, 100].map((vat) => ({ vat: Percent.of(vat), cap: Percent.of(10) }));
      const stored = await create({ vat: value(Percent, 'vat'), cap: value(Percent, 'cap') }, rows);
      const over = gt(stored.vat, stored.cap).mapWith(Boolean);
      const flags = async (query) => (await query).map((row) => row.over);
      const named = db.select({ over: over.as('is_over') }).from(stored);
      expect(await flags(named.orderBy(stored.id))).toEqual([false, true, true]);
      expect(await flags(db.select({ over }).from(stored).groupBy(over).orderBy(over))).toEqual([false, true]);
      expect(await flags(db.selectDistinct({ over }).from(stored).orderBy(over))).toEqual([false, true]);
      if (dialect === 'mysql') return;
      expect(await flags(db.delete(stored).where(eq(stored.id, 0)).returning({ over }))).toEqual([false]);
    });

    it('compares two columns whose values may lack a sort key, or be null', async () => {
      const [a, b] = ['a', 'b'].map((name) => group(Duration, name, { layout: 'sortable', nullable: true }));
      const pairs = ['P10D P2D', 'P2D P10D', 'P1M P2D', 'P2D P1M', 'P6M P3M', 'P1M P1M', 'P2D'];
      const rows = pairs.map((pair) => {
        const [first, second = null] = pair.split(' ').map((text) => Duration.parse(text));
        return { ...a.toRow(first), ...b.toRow(second) };
      });
      const stored = await create({ ...a.columns, ...b.columns }, rows);
      expect(await idsOf(stored, gt(stored.a, stored.b))).toEqual([0, 2, 4]);
      expect(await idsOf(stored, orm.not(gt(stored.a, stored.b)))).toEqual([1, 3, 5]);
    });

    it('compares an amount with any spelling of a bound, a placeholder and another column', async () => {
      const [fee, cap] = [group(Money, 'fee'), group(Money, 'cap')];
      const exact = group(ExactMoney, 'exact', { layout: 'sortable' });
      const stored = await create(
        { ...fee.columns, ...cap.columns, ...exact.columns },
        ['7', '10', '100'].map((amount) => ({
          ...fee.toRow(Money.of(amount, 'EUR')),
          ...cap.toRow(Money.of('20', 'EUR')),
          ...exact.toRow(ExactMoney.of(amount, 'EUR')),
        })),
      );
      for (const column of [stored.fee_amount, stored.exact_amount]) {
        for (const ten of ['10', '10.000', 10]) {
          expect(await idsOf(stored, gt(column, ten))).toEqual([2]);
          expect(await idsOf(stored, sql`${column} >= ${ten}`)).toEqual([1, 2]);
        }
      }
      expect(await idsOf(stored, gt(stored.exact_amount, '22/3'))).toEqual([1, 2]);
      expect(await idsOf(stored, lt(stored.fee_amount, stored.cap_amount))).toEqual([0, 1]);
      const over = db
        .select()
        .from(stored)
        .where(gt(stored.fee_amount, sql.placeholder('least')));
      expect(await over.prepare('over').execute({ least: '8' })).toHaveLength(2);
    });

    it('updates the sort keys of a cell with it', async () => {
      const [fee, vat] = [Money, Percent].map((type, index) =>
        group(type, ['fee', 'vat'][index], { layout: 'sortable' }),
      );
      const trial = group(Expiry, 'trial', { layout: 'sortable', nullable: true });
      const rowOf = (number, expiry) => ({
        ...fee.toRow(Money.of(number, 'EUR')),
        ...vat.toRow(Percent.of(number)),
        ...trial.toRow(expiry && Expiry.parse(expiry)),
      });
      const soon = '2025-03-14T09:00[Europe/Paris]';
      const rows = [rowOf('19', soon), rowOf('7', null), rowOf('1', 'never')];
      const stored = await create({ ...fee.columns, ...vat.columns, ...trial.columns }, rows);
      const expected = (await all(stored)).map((row) => ({ ...row, id: 2 }));
      const update = (cells) => db.update(stored).set(cells).where(eq(stored.id, 2));
      const updated = async () => (await all(stored))[2];
      const cellsOf = (row) => ({ fee_amount: row.fee_amount, vat: row.vat, trial: row.trial });

      await update(cellsOf(rows[0]));
      expect(await updated()).toEqual(expected[0]);
      await update({ ...rows[0], ...cellsOf(rows[1]) });
      expect(await updated()).toEqual(expected[1]);
      const prepared = update({ vat: sql.placeholder('vat') }).prepare('vat');
      await prepared.execute({ vat: '3%' });
      expect((await updated()).vat_percent).toBe(3);
      await expect(async () => prepared.execute({ vat: 'lots' })).rejects.toThrow(/vat_percent out of date/);
      await update({ fee_amount: sql`${stored.fee_amount} + 1` });
      expect((await updated()).fee_amount_number).toBe(dialect === 'sqlite' ? 8 : undefined);
      expectError(() => update({ trial: sql`'never'` }).toSQL(), 'INVALID_ARGUMENT', 'trial_expires_at out of date');
    });

    it('writes a currency that only its readers list, unless the group has a list', async () => {
      const [price, rate] = [group(Money, 'price'), group(ExchangeRate, 'rate')];
      const reader = group(Money, 'price', { currencies: [ETH] });
      const row = { ...reader.toRow(AMOUNTS[2]), ...rate.toRow(ExchangeRate.of(ETH, 'USD', '2500')) };
      const stored = await create({ ...price.columns, ...rate.columns }, [row]);
      expect((await all(stored)).map(reader.fromRow)).toEqual([AMOUNTS[2]]);
      const listed = db.insert(table('listed', reader.columns)).values({ price_amount: '1', price_currency: 'XYZ' });
      expectError(() => listed.toSQL(), 'VALIDATION_FAILED', 'price_currency');
    });

    it.runIf(dialect !== 'sqlite')('writes an amount that the server spells anew', async () => {
      const price = group(Money, 'price');
      const rows = ['5.', '+5', '.5e1', ' 5 '].map((price_amount) => ({ price_amount, price_currency: 'EUR' }));
      const stored = await create(price.columns, rows);
      expect((await all(stored)).map(price.fromRow)).toEqual(rows.map(() => Money.of('5', 'EUR')));
    });

    it('leaves a generated cell to the database', () => {
      const { price_amount, price_currency } = group(Money, 'price', { nullable: true }).columns;
      const currency = price_currency.generatedAlwaysAs(sql`case when price_amount is not null then 'EUR' end`);
      const insert = db.insert(table('euros', { price_amount, price_currency: currency }));
      expect(insert.values({ price_amount: '5.00' }).toSQL().params).toEqual(['5.00']);
    });

    it('writes no cells that fromRow would refuse', async () => {
      const [price, trial] = [group(Money, 'price'), group(Expiry, 'trial', { nullable: true })];
      const stored = await create({ ...price.columns, ...trial.columns }, [{ price_amount: 5, price_currency: 'EUR' }]);
      const row = { id: 1, ...price.toRow(AMOUNTS[1]) };
      for (const [cells, words] of [
        [{ price_amount: 'lots' }, /price_amount/],
        [{ price_amount: 'NaN' }, /price_amount/],
        [{ price_amount: '1.005' }, /price_amount: USD has 2 decimals/],
        [{ price_currency: '€' }, /price_currency/],
        [{ trial: 'soon' }, /row for Expiry/],
      ]) {
        expectError(
          () =>
            db
              .insert(stored)
              .values({ ...row, ...cells })
              .toSQL(),
          'VALIDATION_FAILED',
          words,
        );
        expectError(
          () =>
            db
              .update(stored)
              .set({ ...row, ...cells })
              .toSQL(),
          'VALIDATION_FAILED',
          words,
        );
      }
      const alone = engine.open({}).update(stored).set({ price_amount: 'lots' });
      expectError(() => alone.toSQL(), 'INVALID_ARGUMENT', 'Expected a number for price_amount');

      await db.update(stored).set({ price_amount: sql`'7'`, price_currency: 'USD' });
      await db.insert(stored).values({ id: 1, ...price.toRow(AMOUNTS[2]) });
      const { fromRow } = group(Money, 'price', { currencies: [ETH] });
      expect((await all(stored)).map(fromRow)).toEqual([Money.of('7', 'USD'), AMOUNTS[2]]);
    });

    it('takes a value in an sql template, and for a placeholder', async () => {
      const whole = Instant.parse('2024-01-01T00:00:00Z');
      const columns = { at: value(Instant, 'at'), role: value(Role, 'role'), zoned: value(ZonedDateTime, 'zoned') };
      const stored = await create(columns, [
        { at: whole, role: Role.User, zoned: CELLS.zoned },
        { at: whole.plus({ microseconds: 1 }), role: Role.Admin },
      ]);
      expect(await idsOf(stored, sql`${stored.at} > ${whole}`)).toEqual([1]);
      expect(await idsOf(stored, sql`${stored.role} = ${Role.User} and ${stored.id} < ${5}`)).toEqual([0]);
      expect(await idsOf(stored, sql`${stored.zoned} = ${sql.param(CELLS.zoned, stored.zoned)}`)).toEqual([0]);
      const byTime = db
        .select({ id: stored.id })
        .from(stored)
        .where(eq(stored.at, sql.placeholder('at')));
      expect(await byTime.prepare(dialect === 'postgres' ? 'by_time' : undefined).execute({ at: whole })).toEqual([
        { id: 0 },
      ]);
    });

    it.each([AMOUNTS[1], CELLS.zoned, Percent.of('7')])('refuses %s in an sql template', (ambiguous) => {
      const query = db
        .select()
        .from(sql`t`)
        .where(sql`x = ${ambiguous}`);
      expectError(() => query.toSQL(), 'INVALID_ARGUMENT', 'Write sql.param(value, column)');
    });

    // Drizzle's relational queries need lateral joins, which MariaDB lacks, and its sql.js driver does not unpack them.
    describe.skipIf(dialect === 'mysql' || driver === 'sql.js')('in a relational query', () => {
      const total = group(Money, 'total', { currencies: [ETH] });
      const unit = group(Price, 'unit', { nullable: true });
      const finePrice = Price.of('0.1000000000000000001', 'EUR');
      const rows = [...AMOUNTS.map((amount) => [amount, null]), [AMOUNTS[1], finePrice]];
      const bag = MoneyBag.parse('JPY 5');
      let relations;
      const nested = async (database) => (await database.query.orders.findFirst({ with: { lines: true } })).lines;

      beforeAll(async () => {
        const columns = { order: integer('order_id'), at: value(Instant, 'at'), bag: value(MoneyBag, 'bag') };
        const lines = await create(
          { ...columns, ...total.columns, ...unit.columns },
          rows.map(([amount, price]) => ({
            order: 0,
            at: CELLS.at,
            bag,
            ...total.toRow(amount),
            ...unit.toRow(price),
          })),
        );
        relations = withRelations(await create({}, [{}]), lines);
      });

      it('keeps every digit, with withValues', async () => {
        const lines = await nested(withValues(engine.open(relations)));
        expect(lines.map((line) => [total.fromRow(line), unit.fromRow(line)])).toEqual(rows);
        expect(lines[0]).toMatchObject({ at: CELLS.at, bag });
      });

      it('orders and compares by the value', async () => {
        const lines = await create(
          { order: integer('order_id'), vat: value(Percent, 'vat') },
          ['19', '7', '100', '10'].map((number) => ({ order: 0, vat: Percent.of(number) })),
        );
        const { query } = withValues(engine.open(withRelations(await create({}, [{}]), lines)));
        const seven = Percent.of(7);
        const where = orm.defineRelations ? { vat: { gt: seven } } : ({ vat }) => gt(vat, seven);
        const orders = [({ vat }) => desc(vat), ...(orm.defineRelations ? [{ order: 'asc', vat: 'desc' }] : [])];
        for (const orderBy of orders) {
          const order = await query.orders.findFirst({ with: { lines: { where, orderBy } } });
          expect(order.lines.map(({ id }) => id)).toEqual([2, 0, 3]);
        }
      });

      it('reads an ordinary amount without it, and never a wrong one', async () => {
        const [large, ordinary, fine, priced] = await nested(engine.open(relations));
        expect(total.fromRow(ordinary)).toEqual(AMOUNTS[1]);
        const reads = [() => total.fromRow(large), () => total.fromRow(fine), () => unit.fromRow(priced)];
        if (dialect === 'postgres' && !orm.defineRelations) {
          for (const read of reads) expectError(read, 'VALIDATION_FAILED', 'Wrap the database in withValues');
        } else {
          expect(reads.map((read) => read())).toEqual([AMOUNTS[0], AMOUNTS[2], finePrice]);
        }
      });
    });
  });
}
