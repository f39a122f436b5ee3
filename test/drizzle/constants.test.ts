// What drizzle-kit is handed for a default. tools/stacks runs such defaults through drizzle-kit and real servers.
import { Instant, Money, MoneyBag, PlainDate, PlainDateTime } from 'centime';
import { is, sql, SQL } from 'drizzle-orm';
import { PgDialect } from 'drizzle-orm/pg-core';
import { it } from 'vitest';
import { CELLS, Flag, Note, Role } from '../support/cells.js';
import { DIALECTS } from '../support/drizzle-suite.js';
import { gives, rows } from '../support/index.js';

const shown = (constant) => (is(constant, SQL) ? new PgDialect().sqlToQuery(constant).sql : `plain ${constant}`);
const built = (dialect, builder) => DIALECTS[dialect].table('t', { x: builder }).x;
const column = (dialect, type, options) => DIALECTS[dialect].value(type, 'x', options);
const defaultIn = (dialect, type, value, options) =>
  shown(built(dialect, column(dialect, type, options).default(value)).default);
const NOTE = Note.of('it\'s \\ "so"');

it.each(
  rows(
    ['a word that PostgreSQL knows', () => defaultIn('postgres', Role, Role.User), "'user'"],
    ['quotes', () => defaultIn('sqlite', Note, NOTE), `'it''s \\ "so"'`],
    ["MySQL's backslashes", () => defaultIn('mysql', Note, NOTE), `('it''s \\\\ "so"')`],
    ['an Instant in PostgreSQL', () => defaultIn('postgres', Instant, CELLS.at), "'1970-06-01 02:30:00.123456+00'"],
    ['an Instant in MySQL', () => defaultIn('mysql', Instant, CELLS.at), "'1970-06-01 02:30:00.123456'"],
    ['a PlainDateTime', () => defaultIn('postgres', PlainDateTime, CELLS.wall), "'2024-03-10 02:30:00.123456'"],
    ['a boolean in PostgreSQL', () => defaultIn('postgres', Flag, Flag.of(true)), 'plain true'],
    ['a boolean in SQLite', () => defaultIn('sqlite', Flag, Flag.of(true)), '1'],
    [
      'JSON',
      () => defaultIn('postgres', Money, Money.of('5', 'EUR'), { layout: 'json' }),
      `'{"amount":"5.00","currency":"EUR"}'::jsonb`,
    ],
    [
      'an array of arrays',
      () =>
        shown(
          built(
            'postgres',
            column('postgres', Note)
              .array()
              .array()
              .default([[NOTE, null]]),
          ).default,
        ),
      `'{{"it''s \\\\ \\"so\\"",null}}'`,
    ],
    [
      'a generated column',
      () => shown(built('postgres', column('postgres', Role).generatedAlwaysAs(Role.User)).generated.as),
      "'user'",
    ],
    ['SQL', () => defaultIn('postgres', Instant, sql`now()`), 'now()'],
    ['null', () => defaultIn('postgres', Instant, null), 'plain null'],
    ['the text of a member', () => defaultIn('postgres', Role, 'user'), "'user'"],
    ['the text of a date', () => defaultIn('postgres', PlainDate, '2024-01-01'), "'2024-01-01'"],
    ['a Date for a date', () => defaultIn('sqlite', PlainDate, new Date(0)), "'1970-01-01'"],
    ['a Date', () => defaultIn('postgres', Instant, new Date(0)), "'1970-01-01 00:00:00+00'"],
    ['a date for an Instant', () => defaultIn('postgres', Instant, '2024-01-01'), "'2024-01-01'"],
    ['an offset', () => defaultIn('sqlite', Instant, '2024-01-01T01:00+01:00'), "'2024-01-01T00:00:00.000000000Z'"],
    ['a plain boolean', () => defaultIn('postgres', Flag, true), 'plain true'],
    ['a list for JSON', () => defaultIn('postgres', MoneyBag, []), "'[]'::jsonb"],
    ['the text of JSON', () => defaultIn('sqlite', MoneyBag, '[]'), "'[]'"],
    [
      'the text of an array',
      () => shown(built('postgres', column('postgres', Role).array().default('{}')).default),
      "'{}'",
    ],
    [
      'generated text',
      () => built('postgres', column('postgres', Role).generatedAlwaysAs('lower(y)')).generated.as,
      'lower(y)',
    ],
    [
      'text that is no member',
      () => defaultIn('postgres', Role, 'root'),
      'VALIDATION_FAILED: must be one of user, admin',
    ],
    [
      'text that a migration would freeze',
      () => defaultIn('postgres', Instant, 'now()'),
      'VALIDATION_FAILED: row for Instant',
    ],
    [
      'a date for an Instant in SQLite',
      () => defaultIn('sqlite', Instant, '2024-01-01'),
      'VALIDATION_FAILED: row for Instant',
    ],
    [
      "Drizzle's mark between statements",
      () => defaultIn('postgres', Note, Note.of('a --> statement-breakpoint b')),
      'INVALID_ARGUMENT: Use $defaultFn',
    ],
  ),
)('the default for %s is %s', gives);
