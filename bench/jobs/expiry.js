// A purchase that lasts a month in the customer's zone: when it ends, and whether it has.
import * as joda from '@js-joda/core';
import '@js-joda/timezone';
import { Expiry, Instant } from 'centime';
import { prepared, rowsOf, ZONES } from './job.js';

const TODAY = '2025-01-01T00:00:00Z';
const now = Instant.parse(TODAY);
const jodaNow = joda.Instant.parse(TODAY);
const jodaZones = prepared(ZONES, (zone) => joda.ZoneId.of(zone));

export const expiry = {
  name: 'Expiry in a zone',
  rows: rowsOf(({ date, oneOf }) => ({ boughtAt: date().toISOString(), zone: oneOf(ZONES) })),
  stacks: {
    Centime({ boughtAt, zone }) {
      const access = Expiry.after(Instant.parse(boughtAt).inZone(zone), 'P1M');
      return `${access.expiresAt.toInstant().toString()} ${access.isExpired(now)}`;
    },
    'js-joda'({ boughtAt, zone }) {
      const end = joda.Instant.parse(boughtAt).atZone(jodaZones.get(zone)).plusMonths(1).toInstant();
      return `${end.toString()} ${!jodaNow.isBefore(end)}`;
    },
  },
};
