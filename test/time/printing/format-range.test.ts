import { Instant, Interval } from 'centime';
import { expect, it } from 'vitest';
import { gives, rows } from '../../support/index.js';

const night = Instant.parse('2024-03-10T02:30Z');
const print = (text, options) => Interval.parse(text).format('en-US', options);
const SPRING = '2025-03-09T01:00[America/New_York]/PT2H';
const AUTUMN = '2025-11-02T01:30-04:00[America/New_York]/PT1H';
const clock = { hour: 'numeric', minute: '2-digit' };

it.each(
  rows(
    ['dates end with the last day included', () => print('2025-04-01/2025-05-01'), 'Apr 1 – 30, 2025'],
    [() => Interval.of(night, night.plus('PT1H')).format('en-US', { timeZone: 'UTC' }), 'Mar 10, 2024, 2:30 – 3:30 AM'],
    [
      () => Interval.parse('2024-03-10T09:00[+05:30]/PT1H').toLocaleString('en-US', { timeStyle: 'short' }),
      '9:00 – 10:00 AM',
    ],
    ['no days', () => print('2025-04-01/P0D'), 'INVALID_ARGUMENT: includes no day'],
    [
      'a clock change has two names',
      () => print(SPRING, { ...clock, timeZoneName: 'short' }),
      '1:00 AM EST – 4:00 AM EDT',
    ],
    ['times that happen once need no name', () => print(SPRING, { timeStyle: 'short' }), '1:00 – 4:00 AM'],
    ['a repeated hour gets names', () => print(AUTUMN, { timeStyle: 'short' }), '1:30 AM EDT – 1:30 AM EST'],
    [
      'a repeated hour of Instants',
      () => print('2025-10-26T00:45Z/PT30M', { ...clock, timeZone: 'Europe/Paris' }),
      '2:45 AM GMT+2 – 2:15 AM GMT+1',
    ],
    [
      'a name that both ends share gets offsets',
      () => print(AUTUMN, { ...clock, timeZoneName: 'shortGeneric' }),
      '1:30 AM ET GMT-4 – 1:30 AM ET GMT-5',
    ],
    ['a repeated hour without its times', () => print(AUTUMN, { dateStyle: 'medium' }), 'Nov 2, 2025'],
    ['a range across year 1 has eras', () => print('0000-12-31/0001-01-03'), 'Dec 31, 1 BC – Jan 2, 1 AD'],
    [
      'the parts tell which end they belong to',
      () =>
        [SPRING, AUTUMN].map((text) =>
          Interval.parse(text)
            .formatToParts('en-GB', clock)
            .filter(({ type }) => type === 'hour')
            .map(({ source }) => source)
            .join(),
        ),
      'startRange,endRange | startRange,endRange',
    ],
  ),
)('%s gives %s', gives);

it.each([
  ['+05:30', 'GMT+5:30'],
  ['-03:30', 'GMT-3:30'],
  ['+11:30', 'GMT+11:30'],
])('names the zone %s in a range, where Intl shortens the name', (zone, name) => {
  const range = Interval.parse(`2024-03-04T09:00[${zone}]/PT2H`);
  expect(range.format('en-US', { timeZoneName: 'long' }).split(/\s/).at(-1)).toBe(name);
});
