// The general reader takes over whatever the fast one gives up on, so only a direct call shows that it reads at all.
import { expect, it } from 'vitest';
import { scanIso } from '../../../src/time/text/iso-scan.js';

const minutesEast = (minutes) => ({ nanoseconds: minutes * 60e9, hasSeconds: false });

it.each(['2024-01-01', '9999-12-31', '2024-02-29', '2023-02-28'])('reads the date %s', (text) => {
  expect(scanIso(text)).toEqual({ wall: Date.parse(text), nanosecondOfMillisecond: 0, hasTime: false });
});

it.each([
  ['T09:30', '09:30', {}],
  [' 23:59:59', '23:59:59', {}],
  ['T09:30:15.090', '09:30:15.090', {}],
  ['T09:30:15.123456789Z', '09:30:15.123', { nanosecondOfMillisecond: 456_789, offset: 'Z' }],
  ['T09:30:15.5+23:59', '09:30:15.500', { offset: minutesEast(1439) }],
  ['T09:30-05', '09:30', { offset: minutesEast(-300) }],
  ['T09:30-00:00', '09:30', { offset: minutesEast(0) }],
  ['T09:30+01[Europe/Paris]', '09:30', { offset: minutesEast(60), zone: 'Europe/Paris' }],
  ['T09:30Z[America/Argentina/Salta]', '09:30', { offset: 'Z', zone: 'America/Argentina/Salta' }],
])('reads a date followed by "%s"', (ending, time, more) => {
  const wall = Date.parse(`2024-03-10T${time}Z`);
  expect(scanIso(`2024-03-10${ending}`)).toEqual({ wall, nanosecondOfMillisecond: 0, hasTime: true, ...more });
});

it.each([
  '2024-03/10',
  '20x4-03-10',
  '202:-03-10',
  '2024-00-10',
  '2024-03-00',
  '2024-03-10_09:30',
  '2024-03-10T09:30:15.',
  '2024-03-10T09:30+01:60',
  '2024-03-10T09:30+01-30',
])('gives up on %s', (text) => {
  expect(scanIso(text)).toBeUndefined();
});
