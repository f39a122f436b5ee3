// Reads the digits and separators of a typed number.
import { readChoice } from '../../core/arguments.js';
import { ambiguousInput, type CentimeError } from '../../core/errors.js';
import { lacksData, missingData } from '../../core/intl.js';
import { show } from '../../core/show.js';
import { foldTyped } from '../../core/typed-text.js';

type Mark = '.' | ',';

/** One way to write a number. */
export interface Convention {
  readonly decimal: string;
  readonly group: string;
  /** The size of the last group, and of those before it: 3 and 2 in India. */
  readonly sizes: readonly [last: number, earlier: number];
}

/** What is known about how a number was written. */
export interface NumberContext {
  /** The whole text, for messages. */
  readonly input: string;
  readonly tag: string;
  /** A locale may have several: Austria groups money with "." and other numbers with a space. */
  readonly conventions: readonly [Convention, ...Convention[]];
  /** The convention that the locale prints this very text with, which settles it where there are several. */
  readonly printed: Convention | undefined;
  readonly decimalMark: Mark | undefined;
}

const MARKS: readonly Mark[] = ['.', ','];
const THOUSANDS = [3, 3] as const;
/** Anyone may group with these. */
const UNIVERSAL_GROUPS = " '";

/** A number such as "1,234", whose one mark could as well separate thousands as start the decimals. */
export const THOUSANDS_OR_DECIMALS: RegExp = /^[1-9]\d{0,2}[.,]\d{3}$/;

/** Checks the option `decimalMark`. */
export function readDecimalMark(input: unknown): Mark | undefined {
  return input === undefined ? undefined : readChoice('decimalMark', input, MARKS);
}

/** Learns a convention from what a formatter prints. The formatter must show at least one decimal. */
export function conventionOf(formatter: Intl.NumberFormat): Convention {
  const parts = formatter.formatToParts(1234567890.555);
  const find = (type: string): string => foldTyped(parts.find((part) => part.type === type)?.value ?? ' ');
  const [last, earlier] = parts
    .filter((part) => part.type === 'integer')
    .map((part) => [...part.value].length)
    .reverse();
  return { decimal: find('decimal'), group: find('group'), sizes: last && earlier ? [last, earlier] : THOUSANDS };
}

/** How a locale writes plain numbers, in its own digits and in ASCII. */
export function plainConventions(tag: string): [own: Convention, ascii: Convention] {
  const ascii = new Intl.NumberFormat(tag, { numberingSystem: 'latn' });
  return [conventionOf(new Intl.NumberFormat(tag)), conventionOf(ascii)];
}

/** Drops repeats, since most locales write all their numbers in one way. */
export function distinctConventions(first: Convention, ...others: Convention[]): NumberContext['conventions'] {
  const byMarks = new Map(others.map((convention) => [JSON.stringify(convention), convention]));
  byMarks.delete(JSON.stringify(first));
  return [first, ...byMarks.values()];
}

/** Whether this is an English locale with a decimal comma, such as en-ZA, whose people also write a decimal point. */
export function writesBothWays({ tag, conventions }: NumberContext): boolean {
  return /^en\b/.test(tag) && conventions.some(({ decimal }) => decimal === ',');
}

/**
 * The plain decimal that digits and separators stand for.
 *
 * @throws `AMBIGUOUS_INPUT` if they have two readings, or contradict the locale.
 */
export function readNumber(number: string, context: NumberContext): string {
  const { printed, decimalMark } = context;
  // A locale's own marks, such as the Arabic ones, mean the same whatever the option says.
  const hasMark = number.includes('.') || number.includes(',');
  if (hasMark && !decimalMark && lacksData(context.tag)) return readWithoutLocale(number, context);
  const amount =
    hasMark && decimalMark
      ? readBy(conventionWith(decimalMark, context), number)
      : ((printed && readBy(printed, number)) ?? readAsLocale(number, context) ?? readLeniently(number, context));
  if (amount === undefined) throw contradiction(number, context);
  return amount;
}

/** Where the runtime does not know the locale's marks, only a number that fits just one of the two can be read. */
function readWithoutLocale(number: string, context: NumberContext): string {
  const [amount, other] = MARKS.flatMap((mark) => readBy(conventionWith(mark, context), number) ?? []);
  if (amount !== undefined && other === undefined) return amount;
  throw missingData(context.input, context.tag, "Pass the mark before its decimals: { decimalMark: ',' } or '.'.");
}

function readAsLocale(number: string, { conventions, input }: NumberContext): string | undefined {
  let amount: string | undefined;
  for (const convention of conventions) {
    const reading = readBy(convention, number);
    if (reading !== undefined && amount !== undefined && reading !== amount) throw unclearMark(input, number);
    amount ??= reading;
  }
  return amount;
}

/** Reads a dot or a comma that the locale does not print, where its place leaves it only one meaning. */
function readLeniently(number: string, context: NumberContext): string | undefined {
  if (THOUSANDS_OR_DECIMALS.test(number)) throw unclearMark(context.input, number);
  const { conventions } = context;
  for (const mark of MARKS) {
    const isDecimal = conventions.some(({ decimal }) => decimal === mark);
    const isUnused = conventions.every(({ group }) => group !== mark) && !number.includes(otherMark(mark));
    const amount = readBy(conventionWith(mark, context), number);
    if (amount !== undefined && (isDecimal || isUnused || writesBothWays(context))) return amount;
  }
  return undefined;
}

function otherMark(mark: string): Mark {
  return mark === '.' ? ',' : '.';
}

function conventionWith(decimal: Mark, { conventions }: NumberContext): Convention {
  return { decimal, group: otherMark(decimal), sizes: conventions[0].sizes };
}

/** The advice for a number that matches {@link THOUSANDS_OR_DECIMALS}, without a full stop. */
export function thousandsAdvice(number: string): string {
  const mark = number.replace(/\d/g, '');
  return `If the "${mark}" separates thousands, pass { decimalMark: '${otherMark(mark)}' }`;
}

/** The error for a number that matches {@link THOUSANDS_OR_DECIMALS}, where nothing tells which it is. */
export function unclearMark(input: string, number: string): CentimeError {
  const mark = number.replace(/\d/g, '');
  return ambiguousInput(
    `${show(input)} can be ${number.replace(mark, '')} or ${number.replace(mark, '.')}. ` +
      `${thousandsAdvice(number)}, and otherwise { decimalMark: '${mark}' }.`,
  );
}

function contradiction(number: string, context: NumberContext): CentimeError {
  const { input, tag, conventions, decimalMark } = context;
  const { decimal, group } = decimalMark ? conventionWith(decimalMark, context) : conventions[0];
  const rule = decimalMark ? `{ decimalMark: '${decimalMark}' }` : tag;
  let message = `The separators in ${show(input)} contradict ${rule}, which writes 12${group}345${decimal}67.`;
  for (const mark of MARKS) {
    if (readBy(conventionWith(mark, context), number) === undefined) continue;
    const role = number.includes(mark) ? `"${mark}" starts the decimals` : `"${otherMark(mark)}" separates thousands`;
    message += ` If the ${role}, pass { decimalMark: '${mark}' }.`;
  }
  return ambiguousInput(message);
}

/** The plain decimal that a number is under a convention, or undefined where it breaks the convention. */
function readBy({ decimal, group, sizes }: Convention, number: string): string | undefined {
  const point = number.indexOf(decimal);
  const end = point < 0 ? number.length : point;
  const firstSeparator = endOfDigits(number, 0);
  if (point >= 0 && endOfDigits(number, point + 1) < number.length) return undefined;
  const tail = end + 1 < number.length ? `.${number.slice(end + 1)}` : '';
  if (firstSeparator === end) return (number.slice(0, end) || '0') + tail;

  const separator = number.charAt(firstSeparator);
  if (separator !== group && !UNIVERSAL_GROUPS.includes(separator)) return undefined;
  const whole = ungrouped(number, end, separator, THOUSANDS) ?? ungrouped(number, end, separator, sizes);
  return whole === undefined ? undefined : whole + tail;
}

/** Where the digits that start at an index end. */
function endOfDigits(text: string, start: number): number {
  let index = start;
  while (index < text.length && text.charAt(index) >= '0' && text.charAt(index) <= '9') index++;
  return index;
}

/** The digits before `end`, if separators stand where groups of these sizes put them, and nowhere else. */
function ungrouped(number: string, end: number, separator: string, sizes: Convention['sizes']): string | undefined {
  if (number[0] === '0' || number[0] === separator) return undefined;
  let digits = '';
  for (let start = 0; start <= end;) {
    const stop = endOfDigits(number, start);
    const size = stop === end ? sizes[0] : sizes[1];
    const isRightSize = start === 0 ? stop <= size : stop - start === size;
    if (!isRightSize || (stop < end && number[stop] !== separator)) return undefined;
    digits += number.slice(start, stop);
    start = stop + 1;
  }
  return digits;
}
