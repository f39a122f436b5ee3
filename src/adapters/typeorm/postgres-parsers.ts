// TypeORM sends every timestamp through a Date, which drops its microseconds. These parsers keep the text beside it.
import { Instant } from '../../time/instant.js';
import { withExactText } from '../../value/columns/time-cells.js';

/** PostgreSQL's type ids. */
const DATE = 1082;
const TIMESTAMP = 1114;
const TIMESTAMPTZ = 1184;

function keepingText(toDate: (text: string) => Date): (text: string) => unknown {
  return (text) => {
    if (text.endsWith('infinity')) return text.startsWith('-') ? -Infinity : Infinity;
    return withExactText(toDate(text), text);
  };
}

/** Reads a timestamp without a zone in the host's zone, as the drivers do. */
function localDate(text: string): Date {
  const inUtc = Instant.parse(text.replace(/( BC)?$/, 'Z$1')).toDate();
  return new Date(inUtc.toISOString().replace('Z', ''));
}

/**
 * Parsers by PostgreSQL type id, for the `pg` driver. A `date` stays text. A `timestamp` or a `timestamptz` becomes a
 * Date that remembers its exact text, so other columns of those types work as before.
 */
export const postgresParsers: Readonly<Record<number, (text: string) => unknown>> = /* @__PURE__ */ Object.freeze({
  [DATE]: (text: string) => text,
  [TIMESTAMP]: /* @__PURE__ */ keepingText(localDate),
  [TIMESTAMPTZ]: /* @__PURE__ */ keepingText((text) => Instant.parse(text).toDate()),
});

function timestampText(value: unknown): string {
  return value instanceof Date ? value.toISOString() : String(value);
}

/** Options for PGlite, which also has to be told how to send an exact timestamp. */
export const pgliteOptions: {
  readonly parsers: typeof postgresParsers;
  readonly serializers: Readonly<Record<number, (value: unknown) => string>>;
} = {
  parsers: postgresParsers,
  serializers: { [TIMESTAMP]: timestampText, [TIMESTAMPTZ]: timestampText },
};
