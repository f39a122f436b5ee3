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
  const whole = point < 0 ? number : number.slice(0, point);
  const decimals = point < 0 ? '' : number.slice(point + 1);
  if (/\D/.test(decimals)) return undefined;
  const tail = decimals && `.${decimals}`;
  const separator = /\D/.exec(whole)?.[0];
  if (separator === undefined) return (whole || '0') + tail;
  if (separator !== group && !UNIVERSAL_GROUPS.includes(separator)) return undefined;
  const isGrouped = fits(whole, separator, THOUSANDS) || fits(whole, separator, sizes);
  return isGrouped ? whole.replaceAll(separator, '') + tail : undefined;
}

/** Whether the separators stand where groups of these sizes put them, and nowhere else. */
function fits(whole: string, separator: string, [last, earlier]: Convention['sizes']): boolean {
  for (let index = whole.length - 1, left = last; index >= 0; index--) {
    const character = whole[index] as string;
    if (left === 0 ? character !== separator : character < '0' || character > '9') return false;
    left = left === 0 ? earlier : left - 1;
  }
  return whole[0] !== '0' && whole[0] !== separator;
}
