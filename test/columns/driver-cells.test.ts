// Cells that a driver has made into objects without losing a digit. tools/stacks gets them from a real server.
import { Duration, embed, Instant } from 'centime';
import { postgresParsers } from 'centime/typeorm';
import pg from 'pg';
import { it } from 'vitest';
import { gives, rows } from '../support/index.js';

const interval = pg.types.getTypeParser(pg.types.builtins.INTERVAL);
const read = (type, x) => embed(type, 'x').fromRow({ x });

it.each(
  rows(
    [() => read(Duration, interval('1 mon 04:05:06.789123')), 'P1MT4H5M6.789123S'],
    [() => read(Instant, postgresParsers[1184]('2025-03-12 10:30:00.123456+01')), '2025-03-12T09:30:00.123456Z'],
    [() => read(Instant, new Date(0)), 'VALIDATION_FAILED: came as a Date'],
  ),
)('%s gives %s', gives);
