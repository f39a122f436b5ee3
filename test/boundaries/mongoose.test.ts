// No server takes part. What Mongoose hands to its driver goes through real BSON, and is what the next query finds.
import {
  Currency,
  defineRecord,
  defineScalar,
  defineSecret,
  optional,
  Instant,
  list,
  Money,
  Percent,
  PlainDate,
  Price,
  Timeline,
} from 'centime';
import { enableValues } from 'centime/mongoose';
import fc from 'fast-check';
import mongoose, { Schema } from 'mongoose';
import { describe, expect, it } from 'vitest';
import { EVERY_TYPE } from '../support/every-type.js';
import { expectError } from '../support/index.js';

enableValues(mongoose);
const { valueField } = enableValues(mongoose);
const { BSON } = mongoose.mongo;
const throughBSON = (data) => BSON.deserialize(BSON.serialize({ data })).data;

const FIVE = { amount: '5.00', currency: 'EUR' };
const five = Money.fromJSON(FIVE);
const day = PlainDate.of(2025, 1, 1);
let models = 0;

/** `driver.sent` has the arguments of the last call, and `driver.stored` the one document. */
function modelOf(paths) {
  const schema = new Schema(paths, { autoCreate: false, autoIndex: false, bufferCommands: false, versionKey: false });
  const Model = mongoose.model(`Model${models++}`, schema);
  const driver = { sent: [], stored: null };
  const found = () => throughBSON(driver.stored);
  const answers = {
    insertOne: (document) => (driver.stored = throughBSON(document)),
    find: () => ({ toArray: async () => [found()] }),
    findOne: found,
    findOneAndUpdate: (_filter, _update, options) => (options.includeResultMetadata ? { value: found() } : found()),
    ...Object.fromEntries(['updateOne', 'updateMany', 'replaceOne', 'bulkWrite'].map((name) => [name, () => ({})])),
  };
  for (const [name, answer] of Object.entries(answers)) {
    Model.collection[name] = async (...args) => {
      driver.sent = throughBSON(args);
      return answer(...args);
    };
  }
  return [Model, driver];
}

const [Item, driver] = modelOf({
  price: valueField(Money),
  due: valueField(PlainDate),
  at: valueField(Instant),
  fees: valueField(list(Money)),
  grid: [[{ _id: false, price: valueField(Money) }]],
  lines: [{ _id: false, price: valueField(Money) }],
  tax: { rate: valueField(Percent) },
  byLand: { type: Map, of: new Schema({ price: valueField(Money) }, { _id: false }) },
});

it.each(EVERY_TYPE)('stores $name, and gives it back equal', async ({ type, arbitrary }) => {
  const [Model, driver] = modelOf({ one: valueField(type), many: valueField(list(type)) });
  for (const value of fc.sample(arbitrary, 10).map((sample) => type.fromJSON(sample.toJSON()))) {
    await Model.create({ one: value, many: [value] });
    expect(driver.stored.one).toEqual(value.toJSON());
    const loaded = await Model.findOne({ one: value });
    expect(driver.sent[0]).toEqual({ one: value.toJSON() });
    for (const { one, many } of [loaded, loaded.toObject(), await Model.findOne().lean()]) {
      expect([one, many[0]]).toEqual([value, value]);
    }
    await Model.updateOne({}, { one: value });
    expect(driver.sent[1]).toEqual({ $set: { one: value.toJSON() } });
  }
});

describe('a document', () => {
  const values = { price: five, due: null, fees: [five], lines: [{ price: five }], tax: { rate: Percent.of(19) } };

  it('has values at every depth, also when it is lean', async () => {
    await Item.create({ ...values, grid: [[{ price: five }]], byLand: { de: { price: five } } });
    const loaded = await Item.findOne();
    expect([loaded.lines[0].price, loaded.byLand.get('de').price, loaded.tax.rate]).toEqual([
      five,
      five,
      Percent.of(19),
    ]);
    expect([[...loaded.fees], loaded.fees.map((fee) => fee.negated().toString())[0]]).toEqual([[five], 'EUR -5.00']);
    expect(JSON.parse(JSON.stringify(loaded))).toMatchObject({
      price: FIVE,
      fees: [FIVE],
      byLand: { de: { price: FIVE } },
    });
    const withMetadata = await Item.findOneAndUpdate({}, { due: day }, { includeResultMetadata: true }).lean();
    for (const lean of [...(await Item.find().lean()), withMetadata.value]) {
      expect(lean).toEqual({ ...values, grid: [[{ price: five }]], byLand: { de: { price: five } }, _id: loaded._id });
    }
  });

  it('has the values of its discriminator when it is lean', async () => {
    const [Event, driver] = modelOf({});
    Event.discriminator('Paid', new Schema({ total: valueField(Money) }));
    driver.stored = { __t: 'Paid', total: FIVE };
    expect((await Event.findOne().lean()).total).toEqual(five);
    driver.stored = null;
    expect(await Event.findOne().lean()).toBeNull();
  });

  it('saves only what changed', async () => {
    await Item.create(values);
    const loaded = await Item.findOne();
    loaded.price = Money.of('5', 'EUR');
    loaded.due = day;
    loaded.lines.push({ price: five });
    await loaded.save();
    expect(driver.sent[1]).toEqual({ $set: { due: '2025-01-01' }, $push: { lines: { $each: [{ price: FIVE }] } } });
  });

  it("takes Mongoose's options, and currencies of one's own", async () => {
    const points = Currency.define({ code: 'POINTS', digits: 0 });
    const [Account] = modelOf({
      balance: { ...valueField(Money, { currencies: [points] }), default: () => Money.zero(points) },
      fee: { ...valueField(Money), default: FIVE },
      floor: { ...valueField(Money), default: five },
      lines: [{ price: { ...valueField(Money), default: five } }],
      limit: { ...valueField(Money), required: true },
    });
    expect([new Account().balance, new Account().fee]).toEqual([Money.zero(points), five]);
    expect([new Account().floor, new Account({ lines: [{}] }).lines[0].price]).toEqual([five, five]);
    await expect(new Account().validate()).rejects.toThrow('`limit` is required');
  });

  it.each(['lots', { currency: 'EUR' }, Price.of('5', 'EUR')])('refuses %s for Money', async (price) => {
    await expect(Item.create({ price })).rejects.toThrow('Cast to CentimeValue failed');
    await expect(Item.findOne({ price })).rejects.toThrow('Cast to CentimeValue failed');
  });

  it('refuses a secret', () => {
    const Token = defineSecret('Token');
    const [Login] = modelOf({ token: valueField(Token) });
    expect(new Login({ token: Token.of('abc') }).validateSync().errors.token.reason.message).toContain(
      'holds a secret',
    );
  });

  it('throws on reading a cell that is not valid', async () => {
    driver.stored = { price: { currency: 'EUR' } };
    const loaded = await Item.findOne();
    expect(() => loaded.price).toThrow('amount');
    await expect(Item.findOne().lean()).rejects.toThrow('amount');
  });

  it('keeps the whole of a value in nested paths and in a subdocument', async () => {
    const amount = { amount: String, currency: String };
    const [Old, driver] = modelOf({ a: amount, b: new Schema(amount, { _id: false }), c: [{ ...amount, _id: false }] });
    await Old.create({ a: five, b: five, c: [five] });
    expect(driver.stored).toMatchObject({ a: FIVE, b: FIVE, c: [FIVE] });
    expect(new Old().set('a', five).toObject().a).toEqual(FIVE);
  });
});

describe('a query', () => {
  it.each([
    ['updateOne', () => Item.updateOne({ price: five }, { $set: { price: five } })],
    ['updateMany', () => Item.updateMany({ price: five }, { price: five })],
    ['findOneAndUpdate', () => Item.findOneAndUpdate({ price: five }, { price: five })],
    ['a chain', () => Item.where('price').equals(five).updateOne({ price: five })],
    ['set', () => Item.updateOne({ price: five }, {}).set('price', five)],
  ])('filters and updates with %s', async (_name, query) => {
    driver.stored = {};
    await query();
    expect(driver.sent.slice(0, 2)).toEqual([{ price: FIVE }, { $set: { price: FIVE } }]);
  });

  it('pushes, replaces and writes in bulk', async () => {
    await Item.updateOne({}, { $push: { lines: { price: five } } });
    expect(driver.sent[1]).toEqual({ $push: { lines: { price: FIVE } } });
    await Item.replaceOne({}, { price: five });
    expect(driver.sent[1].price).toEqual(FIVE);
    await Item.bulkWrite([{ updateOne: { filter: { price: five }, update: { price: five } } }]);
    expect(driver.sent[0]).toEqual([{ updateOne: { filter: { price: FIVE }, update: { $set: { price: FIVE } } } }]);
  });

  it('refuses an update that could not be read back', async () => {
    await expect(Item.updateOne({}, { price: { ...FIVE, amount: 'lots' } })).rejects.toThrow('Cast to CentimeValue');
    await expect(Item.updateOne({}, { 'price.amount': 'lots' })).rejects.toThrow('Set the whole value');
  });

  it.each([
    { $currentDate: { at: true } },
    { $unset: { 'price.amount': 1 } },
    { 'price.currency': null },
    { $push: { fees: [five] } },
    { $mul: { 'lines.$[].price.amount': 2 } },
    { $set: { 'grid.0.0.price.amount': null } },
    { $set: { 'byLand.de.price.amount': null } },
  ])('refuses %j, which would leave what is no value', async (update) => {
    await expect(Item.updateMany({}, update)).rejects.toThrow('Set the whole value');
    await expect(Item.bulkWrite([{ updateOne: { filter: {}, update } }])).rejects.toThrow('Set the whole value');
  });

  it.each([
    ['sort', () => Item.find().sort('-price')],
    ['sort', () => Item.find({}, null, { sort: { 'price.amount': 1 } })],
    ['sort', () => Item.findOne().sort({ 'tax.rate': 1 })],
    ['sort', () => Item.findOne().sort({ fees: 1 })],
    ['$gt', () => Item.find({ 'price.amount': { $gt: '5' } })],
    ['$lte', () => Item.deleteMany({ $or: [{ 'lines.price.amount': { $not: { $lte: 5 } } }] })],
    ['$lt', () => Item.countDocuments({ lines: { $elemMatch: { 'price.amount': { $lt: '5' } } } })],
    ['$min', () => Item.updateOne({}, { $min: { at: Instant.fromEpochSeconds(0) } })],
    ['$max', () => Item.findOneAndUpdate({}, { $max: { 'tax.rate': Percent.of(7) } })],
  ])('refuses a %s that would go by the text (%#)', async (operator, query) => {
    await expect(query()).rejects.toThrow(`${operator} would compare`);
  });

  it('orders by dates, codes and plain data, also inside a record', async () => {
    const Seats = defineScalar('Seats', { type: 'number' });
    const Plan = defineRecord('Plan', { price: Money, seats: Seats, endsOn: optional(PlainDate) });
    const [Team, driver] = modelOf({ plan: valueField(Plan), seats: valueField(Seats), in: valueField(Currency) });
    driver.stored = {};
    const filter = { seats: { $gt: 2 }, 'plan.seats': { $lt: 9 }, 'plan.endsOn': { $gte: '2025-01-01' } };
    const sort = { in: 1, 'plan.price.currency': 1, _id: 1 };
    await Team.findOne(filter).sort(sort);
    expect(driver.sent).toMatchObject([filter, { sort }]);
    await Team.updateOne({}, { $max: { seats: Seats.of(3) }, $unset: { plan: 1 } });
    expect(driver.sent[1]).toEqual({ $max: { seats: 3 }, $unset: { plan: 1 } });
    await expect(Team.find({ 'plan.price': { $gt: five } })).rejects.toThrow('as text');
    await expect(Team.find().sort('plan')).rejects.toThrow('as text');
  });

  it('does not save a change to a part of a value', async () => {
    await Item.create({ price: five });
    const loaded = await Item.findOne();
    expect(() => loaded.set('price.amount', '9.00')).toThrow('Set the whole value');
    expect(loaded.price).toEqual(five);
  });

  it('compares by order only what MongoDB orders rightly', async () => {
    driver.stored = {};
    await Item.findOne({ due: { $gte: day }, price: { $in: [five] }, 'price.currency': 'EUR' });
    expect(driver.sent[0]).toEqual({ due: { $gte: '2025-01-01' }, price: { $in: [FIVE] }, 'price.currency': 'EUR' });
    await expect(Item.findOne({ price: { $gt: five } })).rejects.toThrow('$gt would compare "price" as text');
    await expect(Item.findOne({ at: { $lt: Instant.fromEpochSeconds(0) } })).rejects.toThrow('as text');
  });
});

it('refuses what it cannot work with', () => {
  expectError(() => valueField(Timeline), 'INVALID_ARGUMENT', 'a value type');
  for (const fees of [[valueField(Money)], { type: Map, of: valueField(Money) }]) {
    expectError(() => modelOf({ fees }), 'INVALID_ARGUMENT', 'Use valueField(list(Type))');
  }
  expectError(() => enableValues(Schema), 'INVALID_ARGUMENT', 'the default export of mongoose');
  const later = { plugin() {}, Schema: { Types: {} }, Model: class {} };
  expectError(() => enableValues(later), 'INVALID_ARGUMENT', 'This version of Mongoose has no updateOne');
});
