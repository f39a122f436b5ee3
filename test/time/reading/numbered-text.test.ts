import fc from 'fast-check';
import { expect, it } from 'vitest';
import { numbered } from '../../../src/time/reading/numbered-text.js';
import { check } from '../../support/index.js';

it('finds the numbers and the shape that regular expressions find', () => {
  check(fc.string({ unit: fc.constantFrom(...'019/:. a年٣😀') }), (text) => {
    expect(numbered(text)).toEqual({ text, shape: text.replace(/\d/g, '0'), numbers: text.match(/\d+/g) ?? [] });
  });
});
