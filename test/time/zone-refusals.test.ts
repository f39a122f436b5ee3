import { ZonedDateTime } from 'centime';
import { expect, it } from 'vitest';
import { told } from '../support/form-issues.js';

it.each([
  ['2024-03-31T02:30', 'is skipped in Europe/Paris, because the clocks change'],
  ['2024-10-27T02:30', 'happens twice in Europe/Paris, because the clocks change'],
  ['2024-07-01T12:00+01:00', 'has a UTC offset that Europe/Paris does not have at that time'],
])('tells a form that %s in Paris %s', (text, expected) => {
  expect(told(() => ZonedDateTime.parse(`${text}[Europe/Paris]`, { disambiguation: 'reject' }))).toEqual([expected]);
});

it('takes the earlier of a repeated time where the offset is to be ignored', () => {
  const moment = ZonedDateTime.parse('2024-10-27T02:30+01:00[Europe/Paris]', { offset: 'ignore' });
  expect(moment.toString()).toBe('2024-10-27T02:30:00+02:00[Europe/Paris]');
});
