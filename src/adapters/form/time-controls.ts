// The inputs of dates, times and moments.
import { descriptorOf, type TimeInputKind, type TypedAsWallClock, type TypedByLocale } from '../../core/descriptor.js';
import { attempt } from '../../core/errors.js';
import type { Value, ValueType } from '../../core/value.js';
import { type Control, firstReadBack } from './control.js';
import type { Settings } from './settings.js';

interface Printable extends Value {
  format(locale: string): string;
}

interface TimeControl extends Control<Value> {
  read(text: string): Value;
  write(value: Value): string;
  example(): string;
}

/** What HTML's inputs send, in every locale and whatever its calendar. Each example tells the day from the month. */
const HTML_INPUTS: Readonly<Record<TimeInputKind, { readonly shape: RegExp; readonly example: string }>> = {
  date: { shape: /^[+-]?\d{4,6}-\d\d-\d\d$/, example: '2025-12-31' },
  month: { shape: /^[+-]?\d{4,6}-\d\d$/, example: '2025-12' },
  time: { shape: /^\d\d:\d\d(?::\d\d(?:\.\d+)?)?$/, example: '15:30' },
  datetime: { shape: /^[+-]?\d{4,6}-\d\d-\d\dT\d\d:\d\d(?::\d\d(?:\.\d+)?)?$/, example: '2025-12-31T15:30' },
};

/** A year of four digits before 1800 or from 2400 on. The Persian and the Buddhist calendar are now in such years. */
const FAR_YEAR = /^(?!1[89]|2[0-3])\d{4}-/;
/** An input shows a place for seconds only if its value has them. */
const ZERO_SECONDS = /(?<=\d\d:\d\d):00$/;
/** ISO text that ends in an offset or a zone. */
const NAMES_ITS_ZONE = /^[+-]?\d{4,6}-\d\d-\d\d[T ]\d\d:[\d:.]+(?:Z|[+-][\d:]+|(?=\[))(?:\[.+\])?$/;

/** Reads what HTML's input sends or what a person types, and writes what that input takes. */
export function timeControl(
  type: ValueType,
  typed: TypedByLocale<Value, unknown>,
  kind: TimeInputKind,
  { locale }: Settings,
): TimeControl {
  const { shape, example } = HTML_INPUTS[kind];
  const read = (input: string): Value => {
    const text = input.trim();
    if (!shape.test(text)) return typed.read(text, { locale });
    if (FAR_YEAR.test(text)) {
      // A person may have typed it in the locale's own calendar.
      const asTyped = attempt(() => typed.read(text.replace('T', ' '), { locale }));
      if (!asTyped.ok && asTyped.error.code === 'AMBIGUOUS_INPUT') throw asTyped.error;
    }
    return type.fromJSON(text);
  };
  return {
    read,
    write(value) {
      const iso = String(value).replace(ZERO_SECONDS, '');
      // A year of six digits is in no other calendar.
      return firstReadBack([iso, `+00${iso}`], (text) => value.equals(read(text)));
    },
    example() {
      const value = type.fromJSON(example) as Printable;
      // What some locales print is in a calendar that cannot be read.
      return firstReadBack([value.format(locale), example], (text) => value.equals(read(text)));
    },
  };
}

/** Reads a date and time in the form's zone. A moment that those would not lead back to keeps its own text. */
export function momentControl(
  type: ValueType,
  typed: TypedAsWallClock<Value>,
  timeZone: string,
  settings: Settings,
): Control<Value> {
  const { wallType } = typed;
  const wall = timeControl(
    wallType,
    descriptorOf(wallType).typed as TypedByLocale<Value, unknown>,
    'datetime',
    settings,
  );
  const read = (text: string): Value =>
    NAMES_ITS_ZONE.test(text.trim()) ? type.fromJSON(text.trim()) : typed.fromWall(wall.read(text), timeZone);
  const write = (moment: Value): string =>
    firstReadBack([wall.write(typed.toWall(moment, timeZone)), String(moment)], (text) => moment.equals(read(text)));
  // An unknown zone is the programmer's mistake, so it throws now, and is never an issue for the person.
  void read(HTML_INPUTS.datetime.example);
  return { read, write, example: () => wall.example() };
}
