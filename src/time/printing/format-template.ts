// The fast path for formatting. In most styles, the text for one month and hour differs only in its numbers, so Intl
// is asked once for each month and hour, and the numbers are filled in.
import { DAY_MS, fromEpochDay } from '../base/iso-calendar.js';
import { twoDigits } from '../base/digits.js';
import { partsOf } from './zone-formatter.js';

type Field = 'year' | 'day' | 'minute' | 'second';

/** Text to copy, or a number to fill in. */
type Template = readonly (string | { readonly field: Field; readonly twoDigits: boolean })[];

/** The years 1000 to 9999. */
const FIRST_WALL = -30_610_224_000_000;
const LAST_WALL = 253_402_300_799_999;

type Sample = readonly [year: number, day: number, minute: number, second: number];

/** Shows which numbers are padded. */
const ONE_DIGIT_SAMPLE: Sample = [2003, 2, 4, 5];
/** These catch words for the first of the month, and for noon sharp. */
const PROBES: readonly Sample[] = [ONE_DIGIT_SAMPLE, [1999, 1, 0, 0], [2028, 28, 59, 59]];

/** Parts whose text depends on nothing but the month and the hour. */
const STEADY_PARTS = ['literal', 'month', 'hour', 'dayPeriod'];
const FIELDS: readonly string[] = ['year', 'day', 'minute', 'second'];

/** Whether templates can serve a sound pattern. They cannot where it shows a weekday, an era or a zone's name. */
export function suitsTemplates(intl: Intl.DateTimeFormat): boolean {
  const { calendar, numberingSystem } = intl.resolvedOptions();
  return (
    calendar === 'gregory' &&
    numberingSystem === 'latn' &&
    intl.formatToParts(0).every(({ type }) => STEADY_PARTS.includes(type) || FIELDS.includes(type))
  );
}

/** The templates of one formatter. */
export class Templates {
  /** A formatter in UTC, which is handed wall times. */
  declare private readonly intl: Intl.DateTimeFormat;
  /** By month and hour. Null where no template gives Intl's text. */
  private readonly known: Map<number, Template | null> = new Map();

  constructor(intl: Intl.DateTimeFormat) {
    this.intl = intl;
  }

  /** Gives undefined where no template fits. */
  format(wall: number): string | undefined {
    if (wall < FIRST_WALL || wall > LAST_WALL) return undefined;
    const epochDay = Math.floor(wall / DAY_MS);
    const { year, month, day } = fromEpochDay(epochDay);
    const seconds = ((wall - epochDay * DAY_MS) / 1000) | 0;
    const hour = (seconds / 3600) | 0;
    let template = this.known.get(month * 24 + hour);
    if (template === undefined) {
      template = this.createTemplate(month, hour);
      this.known.set(month * 24 + hour, template);
    }
    return template ? fill(template, year, day, ((seconds / 60) | 0) % 60, seconds % 60) : undefined;
  }

  private createTemplate(month: number, hour: number): Template | null {
    const timeOf = ([year, day, minute, second]: Sample): number =>
      Date.UTC(year, month - 1, day, hour, minute, second);
    const template = templateOf(partsOf(this.intl, timeOf(ONE_DIGIT_SAMPLE)));
    const fits = PROBES.every((probe) => fill(template, ...probe) === this.intl.format(timeOf(probe)));
    return fits ? template : null;
  }
}

/** Neighbouring pieces of steady text become one. */
function templateOf(parts: readonly Intl.DateTimeFormatPart[]): Template {
  const template: Template[number][] = [];
  for (const { type, value } of parts) {
    const last = template.at(-1);
    if (FIELDS.includes(type)) template.push({ field: type as Field, twoDigits: value.length === 2 });
    else if (typeof last === 'string') template[template.length - 1] = last + value;
    else template.push(value);
  }
  return template;
}

function fill(template: Template, year: number, day: number, minute: number, second: number): string {
  let text = '';
  for (const piece of template) {
    if (typeof piece === 'string') {
      text += piece;
    } else {
      const { field } = piece;
      const value = field === 'year' ? year : field === 'day' ? day : field === 'minute' ? minute : second;
      text += piece.twoDigits ? twoDigits(value % 100) : value;
    }
  }
  return text;
}
