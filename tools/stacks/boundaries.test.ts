// Every type through the tools of docs/boundaries.md. The NestJS and Mongoose adapters have their sweeps in test/boundaries.
import 'reflect-metadata';
import { once } from 'node:events';
import { join } from 'node:path';
import { Worker as Thread } from 'node:worker_threads';
import { Body, ClassSerializerInterceptor, Controller, Module, Post, ValidationPipe } from '@nestjs/common';
import { NestFactory, Reflector } from '@nestjs/core';
import { ApiBody, DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { createTRPCClient, httpLink } from '@trpc/client';
import { initTRPC } from '@trpc/server';
import { fetchRequestHandler } from '@trpc/server/adapters/fetch';
import { Queue, Worker } from 'bullmq';
import { builtInTypes, deepEquals, defineCodec, defineRecord, Instant, Money, toJSONSchema } from 'centime';
import { enableValues } from 'centime/nestjs';
import fc from 'fast-check';
import { graphql, GraphQLError, GraphQLObjectType, GraphQLScalarType, GraphQLSchema } from 'graphql';
import lodash from 'lodash';
import superjson from 'superjson';
import { describe, expect, it, onTestFinished } from 'vitest';
import { EVERY_TYPE } from '../../test/support/every-type.js';
import { scratchFolder } from './support/scratch.js';

const ownTypes = EVERY_TYPE.map(({ type }) => type).filter(({ meta }) => meta.kind !== 'builtin');
const codec = defineCodec([...builtInTypes, ...ownTypes]);
const samplesOf = ({ arbitrary }) => fc.sample(arbitrary, { numRuns: 5, seed: 1 });
const EVERYTHING = Object.fromEntries(EVERY_TYPE.map((entry) => [entry.name, samplesOf(entry)]));

const FIVE = { amount: '5.00', currency: 'EUR' };
const TOO_FINE = { amount: '5.001', currency: 'EUR' };
const asJSON = (data) => JSON.parse(JSON.stringify(data));

/** `toEqual` alone would take a value's fields for the value. */
function expectSame(actual, expected) {
  expect(actual).toStrictEqual(expected);
  expect(deepEquals(actual, expected)).toBe(true);
}

describe('the codec', () => {
  it('carries every type to a worker thread and back', async () => {
    const echo = `import { parentPort, workerData } from 'node:worker_threads'; parentPort.postMessage(workerData);`;
    const file = join(scratchFolder('current', { 'echo.js': echo }), 'echo.js');
    const [answer] = await once(new Thread(file, { workerData: codec.serialize(EVERYTHING) }), 'message');
    expectSame(codec.deserialize(answer), EVERYTHING);
  });

  it('carries every type through BullMQ', async () => {
    const connection = { url: process.env.REDIS_URL };
    const queue = new Queue('sweep', { connection });
    const worker = new Worker('sweep', async () => {}, { connection });
    onTestFinished(() => Promise.all([worker.close(), queue.close()]));
    const [[job]] = await Promise.all([once(worker, 'completed'), queue.add('all', codec.serialize(EVERYTHING))]);
    expectSame(codec.deserialize(job.data), EVERYTHING);
  });
});

describe('tRPC', () => {
  const withDates = {
    serialize: (data) => superjson.serialize(codec.serialize(data)),
    deserialize: (sent) => codec.deserialize(superjson.deserialize(sent)),
  };

  function clientOf(transformer, clientTransformer = transformer) {
    const t = initTRPC.create({ transformer });
    const echo = (schema) => t.procedure.input(schema).mutation(({ input }) => input);
    const router = t.router({ echo: echo((input) => input), pay: echo(Money.schema) });
    const fetch = (url, init) => fetchRequestHandler({ endpoint: '', req: new Request(url, init), router });
    return createTRPCClient({ links: [httpLink({ url: 'http://127.0.0.1', fetch, transformer: clientTransformer })] });
  }

  it('carries every type with the codec as its transformer', async () => {
    expectSame(await clientOf(codec).echo.mutate(EVERYTHING), EVERYTHING);
  });

  it('carries Dates too, with superjson inside', async () => {
    const data = { ...EVERYTHING, at: new Date(0) };
    expectSame(await clientOf(withDates).echo.mutate(data), data);
  });

  it.each([TOO_FINE, { '@centime': 'Money', value: TOO_FINE }])('answers %j with 400', async (input) => {
    const unchecked = { serialize: (data) => data, deserialize: (data) => data };
    await expect(clientOf(codec, unchecked).pay.mutate(input)).rejects.toMatchObject({ data: { httpStatus: 400 } });
  });

  it('throws for a type that the codec does not list', async () => {
    await expect(clientOf(defineCodec([Money])).echo.mutate(Instant.fromEpochSeconds(0))).rejects.toThrow(
      'does not list',
    );
  });
});

describe('a GraphQL scalar', () => {
  function scalarOf({ meta, schema }) {
    const read = (input) => {
      const result = schema['~standard'].validate(input);
      if (!result.issues) return result.value;
      const problems = result.issues.map(({ path, message }) => [meta.name, ...path, message].join(' '));
      throw new GraphQLError(problems.join('; '), { extensions: { code: 'BAD_USER_INPUT' } });
    };
    return new GraphQLScalarType({ name: meta.name, parseValue: read });
  }

  async function ask(type, source, variableValues) {
    const scalar = scalarOf(type);
    let received;
    const echo = { type: scalar, args: { input: { type: scalar } }, resolve: (_, { input }) => (received = input) };
    const schema = new GraphQLSchema({ query: new GraphQLObjectType({ name: 'Query', fields: { echo } }) });
    const response = asJSON(await graphql({ schema, source, variableValues }));
    return { ...response, received };
  }
  const send = (type, input) => ask(type, `query ($input: ${type.meta.name}) { echo(input: $input) }`, { input });

  it.each(EVERY_TYPE)('carries $name', async ({ type, name }) => {
    for (const value of EVERYTHING[name]) {
      const { received, data } = await send(type, asJSON(value));
      expectSame([received, type.fromJSON(data.echo)], [value, value]);
    }
  });

  it("reads a literal, and makes bad input the user's error", async () => {
    const literal = (amount) => ask(Money, `{ echo(input: { amount: "${amount}", currency: "EUR" }) }`);
    expect((await literal('5')).data).toEqual({ echo: FIVE });
    for (const { errors } of [await literal('5.001'), await send(Money, TOO_FINE)]) {
      expect(errors).toMatchObject([{ extensions: { code: 'BAD_USER_INPUT' } }]);
      expect(errors[0].message).toContain('Money must have at most 2 decimals');
    }
  });
});

describe('lodash', () => {
  it('keeps every type inside data that it copies', () => {
    expectSame(lodash.cloneDeep(EVERYTHING), EVERYTHING);
  });

  it('still does what no-mangled-value reports', () => {
    expect(lodash.isEqual([Money.fromJSON(FIVE)], [Money.fromJSON(FIVE)])).toBe(false);
    expect(lodash.cloneDeep(Money.fromJSON(FIVE))).toStrictEqual({});
  });
});

it('serves a record with NestJS, refuses a bad one with 400, and describes it for Swagger', async () => {
  enableValues(ValidationPipe);
  class Payment extends defineRecord('Payment', { total: Money.in('EUR') }) {}
  class Payments {
    pay(payment) {
      return { total: payment.total.times(2), at: Instant.fromEpochSeconds(0) };
    }
  }
  class Shop {}
  const schema = toJSONSchema(Payment, { target: 'openapi-3.0' });
  const { prototype } = Payments;
  Reflect.defineMetadata('design:paramtypes', [Payment], prototype, 'pay');
  Body()(prototype, 'pay', 0);
  Reflect.decorate([Post(), ApiBody({ schema })], prototype, 'pay', Object.getOwnPropertyDescriptor(prototype, 'pay'));
  Controller()(Payments);
  Module({ controllers: [Payments] })(Shop);

  const app = await NestFactory.create(Shop, { logger: false });
  onTestFinished(() => app.close());
  app.useGlobalPipes(new ValidationPipe({ transform: true, whitelist: true }));
  app.useGlobalInterceptors(new ClassSerializerInterceptor(app.get(Reflector)));
  await app.listen(0, '127.0.0.1');
  const pay = async (total) => {
    const request = {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ total }),
    };
    const response = await fetch(await app.getUrl(), request);
    return [response.status, await response.json()];
  };

  expect(await pay(FIVE)).toEqual([201, { total: { amount: '10.00', currency: 'EUR' }, at: '1970-01-01T00:00:00Z' }]);
  expect(await pay(TOO_FINE)).toMatchObject([400, { message: ['total must have at most 2 decimals'] }]);
  const { paths } = SwaggerModule.createDocument(app, new DocumentBuilder().build());
  expect(paths['/'].post.requestBody.content['application/json'].schema).toEqual(schema);
});
