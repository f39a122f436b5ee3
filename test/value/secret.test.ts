import { inspect } from 'node:util';
import { attempt, defineRecord, defineSecret, minLength, optional } from 'centime';
import { expect, it } from 'vitest';
import { gives, rows } from '../support/index.js';
import { Count, issues, Sku } from '../support/kit.js';

const Key = defineSecret('Key', { rules: [minLength(8)] });
const Login = defineRecord('Login', { key: Key, age: optional(Count) });
const key = Key.of(' hunter2! ');

it('gives its text to reveal alone', () => {
  const login = Login.of({ key });
  const failures = [
    () => Key.of('hunter2'),
    () => Login.parse('{"key":hunter2}'),
    () => Login.of({ key: 'hunter2' }),
    // eslint-disable-next-line centime/no-operators -- its error must not show the text
    () => key * 2,
    () => Sku.of(key),
  ];
  const errors = failures.map((action) => attempt(action).error);
  const outputs = [
    `${key}`,
    JSON.stringify([login, errors]),
    // eslint-disable-next-line centime/no-mangled-value -- The bare fields are what is tested.
    inspect([login, errors, structuredClone(key)]),
    inspect(key, { showHidden: true, customInspect: false }),
  ];
  expect(errors.map(({ code }) => code)).toHaveLength(5);
  expect(outputs.join()).not.toContain('hunter');
  expect([new Proxy(key, {}).reveal(), login.with({ age: Count.of(1) }).key.reveal()]).toEqual([
    ' hunter2! ',
    ' hunter2! ',
  ]);
});

it.each(
  rows(
    [
      'equals compares the exact text',
      () =>
        [Key.parse(' hunter2! '), Key.of(' hunter2!'), Key.of(' hunter3! '), ' hunter2! '].map((other) =>
          key.equals(other),
        ),
      'true | false | false | false',
    ],
    [
      'records differ by their secrets',
      () => Login.of({ key }).equals(Login.of({ key: Key.of('something else') })),
      'false',
    ],
    [
      'redacted JSON is not read back',
      () => issues(() => Login.parse(JSON.stringify(Login.of({ key })))),
      'key:redacted',
    ],
    ['a secret of a same-named type is taken', () => defineSecret('Key').of(key).reveal().trim(), 'hunter2!'],
  ),
)('%s gives %s', gives);
