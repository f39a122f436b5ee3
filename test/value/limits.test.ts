import { attempt, defineRecord, isValue, list, maxLength, minLength, Money, rule, ValidationError } from 'centime';
import * as v from 'valibot';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { gives, rows } from '../support/index.js';
import { Order, Sku, text } from '../support/kit.js';

function readNested(depth) {
  let [type, json] = [Sku, 'AB-1'];
  for (let level = 0; level < depth; level++) [type, json] = [defineRecord('Box', { inner: type }), { inner: json }];
  return type.fromJSON(json);
}

it.each(rows([() => isValue(readNested(64)), 'true'], [() => readNested(65), 'OUT_OF_RANGE: nested more than 64']))(
  '%s gives %s',
  gives,
);

const errorOf = (field, input) =>
  attempt(() => defineRecord('Body', { items: field }).fromJSON({ items: input })).error;
const empties = (length) => Array(length).fill({});

describe('issues', () => {
  it('are all listed up to 1,000', () => {
    const error = errorOf(list(Sku), empties(1000));
    expect([error.issues.length, error.issues.at(-1).path]).toEqual([1000, ['items', 999]]);
    expect(error.message).toMatch(/^Invalid Body: items.0: must be text; .{0,120} and 995 more\.$/);
  });

  it.each([
    ['a list', list(Sku), empties(1001)],
    ['a list of built-in values', list(Money), empties(5000)],
    ['a list of records', list(Order), empties(5000)],
    ['nested lists', list(list(Sku)), Array(100).fill(empties(100))],
    ["a list of another library's schema", list(z.string()), empties(5000)],
    ["Zod's array", z.array(z.string()), empties(5000)],
    ["Valibot's array", v.array(v.string()), empties(5000)],
  ])('stop at 1,000 for %s, and say so', (_label, field, input) => {
    const error = errorOf(field, input);
    expect(error.issues).toHaveLength(1000);
    expect(error.issues.at(-1)).toEqual({
      path: [],
      code: 'tooManyIssues',
      message: 'has more problems than are listed',
      params: { max: 1000 },
    });
    expect(error.message).toMatch(/Checking stopped at 1000 issues\.$/);
  });

  it('end the reading when there are too many', () => {
    let reads = 0;
    errorOf(list(text(rule('never', 'is wrong', () => ++reads < 0))), Array(5000).fill('a'));
    expect(reads).toBe(1001);
  });

  it('are limited in an error of your own', () => {
    const error = new ValidationError('Import', Array(2000).fill({ path: [], code: 'bad', message: 'is bad' }));
    expect(error.issues).toHaveLength(1000);
  });
});

describe('the length of a list', () => {
  const codes = (field, input) => errorOf(field, input).issues.map(({ path, code }) => `${path.join('.')}:${code}`);
  const names = Array(20_000).fill('a');
  const longNames = z.array(z.string().min(2));
  const tagged = z.object({ kind: z.literal('tags'), tags: longNames });
  const kept = (field) => defineRecord('Body', { field }).of({ field: names }).field.length;
  it.each(
    rows(
      [
        'is checked before the items',
        () => codes(list(Sku, { rules: [maxLength(10)] }), empties(5000)),
        'items:maxLength',
      ],
      [
        'is checked first in an inner list',
        () => codes(list(list(Sku, { rules: [maxLength(1)] })), [empties(2)]),
        'items.0:maxLength',
      ],
      [
        'is too short, beside a bad item',
        () => codes(list(Sku, { rules: [minLength(2)] }), [5]),
        'items.0:type | items:minLength',
      ],
      [
        'makes Zod stop at the first problem',
        () => codes(z.array(z.string()), empties(20_000)),
        'items.0:invalid_type | items:tooManyIssues',
      ],
      [
        'makes Zod stop at the first failed check',
        () => codes(z.array(z.string().min(1)), [...names, '', '']),
        'items.20000:too_small | items:tooManyIssues',
      ],
      [
        'makes Zod stop inside an object, a wrapper and a pipe',
        () => codes(z.object({ tags: z.array(z.string().min(2)).optional() }).transform(Object.keys), { tags: names }),
        'items.tags.0:too_small | items:tooManyIssues',
      ],
      [
        "makes Zod stop among a record's entries",
        () => codes(z.record(z.string(), z.string().min(2)), { ...names }),
        'items.0:too_small | items:tooManyIssues',
      ],
      ...Object.entries({
        'a discriminated union': [
          z.discriminatedUnion('kind', [z.object({ kind: z.literal('none') }), tagged]),
          { kind: 'tags', tags: names },
          'items.tags.0:too_small',
        ],
        'a union': [z.union([z.string(), longNames]), names, 'items:invalid_union'],
        'a tuple': [z.tuple([z.string(), longNames]), ['a', names], 'items.1.0:too_small'],
        "a tuple's rest": [z.tuple([z.string()], z.string().min(2)), names, 'items.1:too_small'],
        'a lazy schema': [z.lazy(() => longNames), names, 'items.0:too_small'],
        'an intersection': [z.object({}).and(tagged), { kind: 'tags', tags: names }, 'items.tags.0:too_small'],
        'a catchall': [z.object({}).catchall(z.string().min(2)), { ...names }, 'items.0:too_small'],
        'a preprocessed schema': [z.preprocess((given) => given, longNames), names, 'items.0:too_small'],
      }).map(([label, [schema, input, first]]) => [
        `makes Zod stop inside ${label}`,
        () => codes(schema, input),
        `${first} | items:tooManyIssues`,
      ]),
      ['lets a later member of a union pass', () => kept(z.union([longNames, z.array(z.string())])), '20000'],
      ["leaves Zod's catch its say", () => kept(z.array(z.string().min(2)).catch([])), '0'],
      [
        'makes Valibot stop at the first problem',
        () => codes(v.array(v.string()), empties(20_000)),
        'items.0:string | items:tooManyIssues',
      ],
      [
        'is no problem in itself',
        () => [z.array(z.string()), v.array(v.string()), list(text())].map(kept),
        '20000 | 20000 | 20000',
      ],
      [
        'does not hide an asynchronous schema',
        () => kept(z.array(z.string()).refine(async () => true)),
        'INVALID_ARGUMENT: is asynchronous',
      ],
    ),
  )('%s gives %s', gives);
});
