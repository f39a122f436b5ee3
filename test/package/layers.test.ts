import { expect, it } from 'vitest';
import { findCircles } from '../../scripts/circles.js';
import { layerFault } from '../../scripts/lint-layers.js';

it.each([
  ['a value class using its machinery', 'time/instant.ts', './base/epoch.js'],
  ['one value class using another', 'time/instant.ts', './duration.js'],
  ['internal making a value', 'money/internal/parts.ts', '../money.js'],
  ['an inner layer using a lower one', 'time/printing/format.ts', '../zone/zone.js'],
  ['an adapter using what it adapts', 'adapters/pattern/tokens.ts', '../../time/instant.js'],
  ['a ready-made value using the public kit', 'common/email.ts', '../value/index.js'],
])('allows %s', (_name, file, specifier) => {
  expect(layerFault(file, specifier)).toBeUndefined();
});

it.each([
  ['an inner layer using a higher one', 'time/base/units.ts', '../zone/zone.js', 'imports point this way'],
  ['an inner layer using a value class', 'money/locale/format.ts', '../money.js', 'imports point this way'],
  ['money using time', 'money/money.ts', '../time/instant.js', 'money may import: core.'],
  ['one adapter using another', 'adapters/zod/index.ts', '../drizzle/index.js', 'may import: core, value.'],
  ['a ready-made value going behind the kit', 'common/email.ts', '../value/scalar.js', 'value/index.js'],
  ['date-fns outside patterns', 'time/instant.ts', 'date-fns/format', 'Only centime/pattern'],
  ['a folder that has no layer', 'misc/tools.ts', './other.js', 'no known layer'],
])('refuses %s', (_name, file, specifier, message) => {
  expect(layerFault(file, specifier)).toContain(message);
});

const VALUES = {
  'core/value.ts': 'export abstract class Value {}',
  'core/comparable.ts': 'export abstract class Comparable<T> extends Value {}',
  'money/money.ts': "import { Price } from './price.js'; export class Money extends Comparable<Money> {}",
  'money/price.ts': "import { Money } from './money.js'; import './text.js'; export class Price extends Value {}",
};

it.each([
  ['no circle but that of the value classes', '', []],
  [
    'a helper that imports the type of a class that uses it',
    "import type { Money } from './money.js';",
    [['money/text.ts', 'money/money.ts', 'money/price.ts', 'money/text.ts']],
  ],
  [
    'a class that is no value',
    "export { Price } from './price.js'; export class Reader extends Map {}",
    [['money/text.ts', 'money/price.ts', 'money/text.ts']],
  ],
])('finds %s', (_name, helper, circles) => {
  expect(findCircles(new Map(Object.entries({ ...VALUES, 'money/text.ts': helper })))).toEqual(circles);
});
