import { Clock, Expiry, Instant, PlainDate, ZonedDateTime } from 'centime';
import { it } from 'vitest';
import { gives, rows } from '../support/index.js';

const at = Instant.parse;
const january = ZonedDateTime.parse('2025-01-31T09:00[Europe/Paris]');
const newYear = Expiry.at(at('2025-01-01T00:00Z'));
const graceful = newYear.withGrace('3 days');

it.each(
  rows(
    [
      () => Expiry.after(ZonedDateTime.parse('2024-03-09T09:00[America/New_York]'), { days: 1 }).expiresAt.toInstant(),
      '2024-03-10T13:00:00Z',
    ],
    [() => Expiry.after(january, 'P1M').extendedBy('P1M').expiresAt, '2025-03-31T09:00:00+02:00[Europe/Paris]'],
    [() => Expiry.after(january.toInstant(), 'P1M').expiresAt, '2025-02-28T08:00:00+00:00[UTC]'],
    [() => Expiry.after(january, 'P1D').extendedBy('PT24H').duration, 'P1DT24H'],
    [
      () => Expiry.endOfDay(PlainDate.parse('2017-10-14'), 'America/Sao_Paulo').expiresAt,
      '2017-10-15T01:00:00-02:00[America/Sao_Paulo]',
    ],
    [
      () =>
        ['02/28', '2/2028', '0228', '02 / 28', '１２/２８'].map((text) =>
          Expiry.ofCard(text, 'UTC').expiresAt.toPlainDate(),
        ),
      '2028-03-01 | 2028-03-01 | 2028-03-01 | 2028-03-01 | 2029-01-01',
    ],
    [() => Expiry.ofCard('13/28', 'UTC'), 'INVALID_DATE_TIME'],
    [() => Expiry.ofCard('228', 'UTC'), 'INVALID_DATE_TIME'],
    [
      () => [newYear.isExpired(at('2024-12-31T23:59:59.999999999Z')), newYear.isExpired(at('2025-01-01T00:00Z'))],
      'false | true',
    ],
    [
      () =>
        ['2024-12-31', '2025-01-01', '2025-01-04'].map((date) => graceful.status(Clock.fixed(at(`${date}T00:00Z`)))),
      'active | grace | expired',
    ],
    [
      () => [graceful.isExpired(at('2025-01-02T00:00Z')), graceful.extendedBy('P1D').grace, newYear.isExpired()],
      'false | P3D | true',
    ],
    [
      () => [
        newYear.remaining(at('2024-12-30T12:00Z')),
        newYear.remaining(at('2024-12-30T12:00Z'), { largestUnit: 'day' }),
        graceful.remaining(january),
      ],
      'PT36H | P1DT12H | PT0S',
    ],
    [
      () => [
        Expiry.never().isExpired(),
        Expiry.never().expiresAt,
        Expiry.never().remaining(),
        Expiry.never().extendedBy('P1D').withGrace('P1D'),
      ],
      'false | null | null | never',
    ],
    [() => [Expiry.never(), newYear].sort(Expiry.compare), '2025-01-01T00:00:00+00:00[UTC] | never'],
    [() => Expiry.after(january, '-P1D'), 'INVALID_DURATION'],
    [() => newYear.withGrace('P999999Y'), 'OUT_OF_RANGE'],
    [() => Expiry.after(PlainDate.parse('2025-01-01'), 'P1D'), 'INVALID_ARGUMENT'],
    [() => newYear.isExpired(new Date()), 'INVALID_ARGUMENT'],
    [() => Expiry.parse('soon'), 'INVALID_DATE_TIME'],
  ),
)('%s gives %s', gives);
