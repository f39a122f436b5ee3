// Every type through the tools that need no adapter, set up as docs/databases.md says.
import { createClient } from '@libsql/client';
import { EntitySchema, MikroORM, StringType } from '@mikro-orm/postgresql';
import { attempt, Currency, Duration, embed, Instant, Money } from 'centime';
import fc from 'fast-check';
import knex from 'knex';
import mysql from 'mysql2/promise';
import pg from 'pg';
import postgres from 'postgres';
import { DataTypes, Sequelize } from 'sequelize';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { AMOUNTS, CELLS, Role } from '../../test/support/cells.js';
import { EVERY_TYPE, LAYOUTS, rowUnlessRefused } from '../../test/support/every-type.js';
import { newMariaDbDatabase, newPostgresDatabase, queryPostgres } from './support/databases.js';

vi.stubEnv('TZ', 'America/New_York');
for (const id of [1082, 1114, 1184]) pg.types.setTypeParser(id, (text) => text);

const byName = (definitions, describeColumn) =>
  Object.fromEntries(definitions.map((column) => [column.name, describeColumn(column)]));

/** Each makes a table of these columns, and gives the ways to insert a row, change one and load them all. */
const TOOLS = {
  async Knex(connection, definitions) {
    const db = knex({ client: 'pg', connection });
    onTestFinished(() => db.destroy());
    await db.schema.createTable('t', (table) => {
      table.integer('id');
      for (const { name, sqlType } of definitions) table.specificType(name, sqlType);
    });
    return {
      insert: (row) => db('t').insert(row),
      update: (id, row) => db('t').where({ id }).update(row),
      all: () => db('t').orderBy('id'),
    };
  },

  async MikroORM(clientUrl, definitions) {
    const types = { number: 'double', boolean: 'boolean', json: 'json' };
    const cells = byName(definitions, ({ type, sqlType }) => ({
      type: types[type] ?? new StringType(),
      columnType: sqlType,
      nullable: true,
    }));
    const id = { type: 'integer', primary: true, autoincrement: false };
    const Row = new EntitySchema({ name: 'Row', properties: { id, ...cells } });
    const orm = await MikroORM.init({ clientUrl, entities: [Row] });
    onTestFinished(() => orm.close());
    await orm.schema.createSchema();
    return {
      insert: (row) => orm.em.fork().transactional(async (em) => em.create(Row, row)),
      update: (id, row) => orm.em.fork().transactional(async (em) => Object.assign(await em.findOne(Row, { id }), row)),
      all: () => orm.em.fork().findAll(Row, { orderBy: { id: 'asc' } }),
    };
  },

  async Sequelize(url, definitions) {
    const sequelize = new Sequelize(url, { logging: false });
    onTestFinished(() => sequelize.close());
    const cells = byName(definitions, ({ sqlType }) => sqlType);
    const Row = await sequelize.define('row', { id: { type: 'integer', primaryKey: true }, ...cells }).sync();
    return {
      insert: (row) => Row.create(row),
      update: async (id, row) => (await Row.findByPk(id)).update(row),
      all: () => Row.findAll({ order: ['id'] }),
    };
  },
};

describe.each(Object.entries(TOOLS))('embed with %s', (_tool, open) => {
  it.each(LAYOUTS)('inserts and changes every type in the layout %s', async (layout) => {
    const groups = EVERY_TYPE.map(({ type }, index) =>
      embed(type, `v${index}`, { dialect: 'postgres', layout, nullable: true }),
    );
    const samples = EVERY_TYPE.map(({ example, arbitrary }, index) => [
      example,
      null,
      ...fc
        .sample(arbitrary, { seed: 4217, numRuns: 6 })
        .map((value) => (rowUnlessRefused(groups[index], value) ? value : example)),
    ]);
    const rows = samples[0].map((_, id) => samples.map((values) => values[id]));
    const cellsOf = (values) => Object.assign({}, ...groups.map(({ toRow }, index) => toRow(values[index])));
    const table = await open(
      await newPostgresDatabase(),
      groups.flatMap(({ definitions }) => definitions),
    );
    const stored = async () => (await table.all()).map((row) => groups.map(({ fromRow }) => fromRow(row)));

    for (const [id, values] of rows.entries()) await table.insert({ id, ...cellsOf(values) });
    expect(await stored()).toEqual(rows);
    for (const [id, values] of rows.toReversed().entries()) await table.update(id, cellsOf(values));
    expect(await stored()).toEqual(rows.toReversed());
  });

  it('sees a change of one microsecond, and of one cent past 2^53', async () => {
    const [at, total] = [embed(Instant, 'at', { dialect: 'postgres' }), embed(Money, 'total', { dialect: 'postgres' })];
    const table = await open(await newPostgresDatabase(), [...at.definitions, ...total.definitions]);
    await table.insert({ id: 1, ...at.toRow(CELLS.at), ...total.toRow(AMOUNTS[0]) });
    const [later, more] = [CELLS.at.plus({ microseconds: 1 }), Money.of('90071992547409.94', 'USD')];
    await table.update(1, { ...at.toRow(later), ...total.toRow(more) });
    const [row] = await table.all();
    expect([at.fromRow(row), total.fromRow(row)]).toEqual([later, more]);
  });
});

it("does not let Sequelize's own DATE cut a microsecond off", async () => {
  const sequelize = new Sequelize(await newPostgresDatabase(), { logging: false });
  onTestFinished(() => sequelize.close());
  const Row = await sequelize.define('row', { at: DataTypes.DATE }).sync();
  await expect(Row.create(embed(Instant, 'at', { dialect: 'postgres' }).toRow(CELLS.at))).rejects.toThrow(
    /Invalid date/,
  );
});

it.each([
  ['1 year 2 mons 3 days 04:05:06.789123', 'P1Y2M3DT4H5M6.789123S'],
  ['-1 day -00:00:00.000001', '-P1DT0.000001S'],
  ['100 hours', 'PT100H'],
  ['0', 'PT0S'],
  ['1 day -1 hour', 'VALIDATION_FAILED'],
])("reads pg's object for the interval %s as %s", async (interval, expected) => {
  const [row] = await queryPostgres(`${process.env.POSTGRES_SERVER}/postgres`, `select interval '${interval}' as wait`);
  const { ok, value, error } = attempt(() => embed(Duration, 'wait').fromRow(row));
  expect(ok ? value.toString() : error.code).toBe(expected);
});

describe('a value that is handed to a driver as it is', () => {
  const values = [...EVERY_TYPE, { type: Role, example: Role.User }];

  /** Expects each value to be read back from the text that the database got for it. */
  async function expectWhole(send, read) {
    for (const { type, example } of values) expect(read(type, await send(example), example)).toEqual(example);
  }

  it('is its JSON without quotes in pg and Knex, and is found again', async () => {
    const db = knex({ client: 'pg', connection: await newPostgresDatabase() });
    onTestFinished(() => db.destroy());
    await db.schema.createTable('t', (table) => table.text('x'));
    const send = async (x) => {
      await db('t').insert({ x });
      return (await db('t').where({ x }).first()).x;
    };
    await expectWhole(send, (type, text, value) =>
      type.fromJSON(typeof value.toJSON() === 'string' ? text : JSON.parse(text)),
    );
    expect([await send(Role.User), await send(Currency.of('EUR'))]).toEqual(['user', 'EUR']);
  });

  it("is its text in mysql2's query, and its JSON in execute", async () => {
    const connection = await mysql.createConnection(await newMariaDbDatabase());
    onTestFinished(() => connection.end());
    const sendBy = (method) => async (value) => (await connection[method]('select concat(?) as x', [value]))[0][0].x;
    for (const { example } of values) expect(await sendBy('query')(example)).toBe(example.toString());
    await expectWhole(sendBy('execute'), (type, text) => type.fromJSON(JSON.parse(text)));
  });

  it('is refused by postgres.js, but for a JSON column', async () => {
    const sql = postgres(await newPostgresDatabase(), { max: 1 });
    onTestFinished(() => sql.end());
    for (const { example } of values) await expect(sql`select ${example}::text`).rejects.toThrow(/toString\(\)/);
    const send = async (value) => (await sql`select ${value}::jsonb as x`)[0].x;
    await expectWhole(send, (type, json) => type.fromJSON(json));
  });

  it('is refused by libsql', async () => {
    const client = createClient({ url: ':memory:' });
    onTestFinished(() => client.close());
    for (const { example } of values) {
      await expect(client.execute({ sql: 'select ?', args: [example] })).rejects.toThrow(/can only bind/);
    }
  });
});
