// The fast path for formatting. In most styles, the text for one month and hour differs only in its numbers, so Intl
// is asked once for each month, hour and length of the day's number, and the numbers are filled in.
import { DigitTemplate } from '../../core/digit-template.js';
import { DAY_MS, fromEpochDay } from '../base/iso-calendar.js';
import { type Part, partsOf, partText } from './zone-formatter.js';

type Field = 'year' | 'day' | 'hour' | 'minute' | 'second';

/** A text, and where its numbers are. */
interface Template {
  readonly text: DigitTemplate;
  readonly numbers: readonly { readonly field: Field; readonly start: number; readonly end: number }[];
}

/** The years 1000 to 9999. */
const FIRST_WALL = -30_610_224_000_000;
const LAST_WALL = 253_402_300_799_999;

type Sample = readonly [year: number, day: number, minute: number, second: number];

/** The first gives the template. The others catch numbers whose length varies, and words for the first day or noon sharp. */
type Samples = readonly [Sample, ...Sample[]];

// prettier-ignore
const ONE_DIGIT_DAYS: Samples = [[2003, 2, 4, 5], [1999, 1, 0, 0], [2028, 9, 59, 59]];
// prettier-ignore
const TWO_DIGIT_DAYS: Samples = [[2003, 12, 4, 5], [1999, 10, 0, 0], [2028, 28, 59, 59]];

/** Parts whose text depends on nothing but the month and the hour. */
const STEADY_PARTS = ['literal', 'month', 'dayPeriod'];
const FIELDS: readonly string[] = ['year', 'day', 'hour', 'minute', 'second'];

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
  /** Null where no template gives Intl's text. */
  private readonly known: Map<number, Template | null> = new Map();
  /** Most hours share a template, which keeps a table's templates few enough to stay in the processor's cache. */
  private readonly distinct: Map<string, Template> = new Map();
  /** The number that each hour of the day is shown as. */
  private readonly clockHours: number[] = new Array<number>(24);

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
    const hasShortDay = day < 10;
    const key = (month * 24 + hour) * 2 + (hasShortDay ? 0 : 1);
    let template = this.known.get(key);
    if (template === undefined) {
      template = this.createTemplate(month, hour, hasShortDay ? ONE_DIGIT_DAYS : TWO_DIGIT_DAYS);
      this.known.set(key, template);
    }
    if (!template) return undefined;
    return fill(template, this.clockHours[hour] as number, year, day, ((seconds / 60) | 0) % 60, seconds % 60);
  }

  private createTemplate(month: number, hour: number, samples: Samples): Template | null {
    const timeOf = ([year, day, minute, second]: Sample): number =>
      Date.UTC(year, month - 1, day, hour, minute, second);
    const parts = partsOf(this.intl, timeOf(samples[0]));
    const clockHour = (this.clockHours[hour] ??= Number(partText(parts, 'hour')));
    const template = this.templateFor(parts);
    const fits = samples.every((probe) => fill(template, clockHour, ...probe) === this.intl.format(timeOf(probe)));
    return fits ? template : null;
  }

  private templateFor(parts: readonly Part[]): Template {
    const key = parts.map(({ type, value }) => (FIELDS.includes(type) ? `{${type} ${value.length}}` : value)).join('');
    if (!this.distinct.has(key)) this.distinct.set(key, templateOf(parts));
    return this.distinct.get(key) as Template;
  }
}

function templateOf(parts: readonly Part[]): Template {
  const numbers: Template['numbers'][number][] = [];
  let text = '';
  for (const { type, value } of parts) {
    if (FIELDS.includes(type))
      numbers.push({ field: type as Field, start: text.length, end: text.length + value.length });
    text += value;
  }
  return { text: new DigitTemplate(text), numbers };
}

function fill(
  { text, numbers }: Template,
  hour: number,
  year: number,
  day: number,
  minute: number,
  second: number,
): string {
  for (const { field, start, end } of numbers) {
    if (field === 'year') text.write(year, start, end);
    else if (field === 'day') text.write(day, start, end);
    else if (field === 'hour') text.write(hour, start, end);
    else text.write(field === 'minute' ? minute : second, start, end);
  }
  return text.text();
}
