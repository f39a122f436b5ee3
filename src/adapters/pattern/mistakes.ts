// Finds tokens that are valid, but print something else than their author can have meant. Most come from the habits of
// spreadsheets, SQL and Moment, whose letters differ. A pattern that is right for anyone is no mistake: see doubts.ts.
import { HOUR_LETTERS, isTokenOf, letterTest, type Part } from './parts.js';

/** The token on one side of another, and the literal text between the two. */
interface Neighbour {
  readonly token: Part | undefined;
  readonly gap: string;
}

const YEAR_AND_DAY_LETTERS = 'yudD';
/** What stands between the fields of a time: "09:30", "09.30", "09h30", "09-30" and "0930". */
const TIME_SEPARATOR = /^[:.h-]?$/;
/** What stands between a day and a month in numbers. */
const DATE_SEPARATOR = /^[-/.月월]? ?$/;
const QUOTED = /'[^']*'/g;
const STRFTIME_DIRECTIVE = /%([a-zA-Z])(?!\1)/g;

/** What is wrong with a pattern and how to mend it, as the rest of a sentence that starts with the pattern. */
export function findMistake(source: string, parts: readonly Part[]): string | undefined {
  let mistake = findForeignSyntax(source.replace(QUOTED, "''"));
  for (const index of parts.keys()) mistake ??= findMisplacedToken(parts, index);
  return mistake ?? findWrongCompany(parts);
}

/** Looks at a pattern without its quoted text. */
function findForeignSyntax(unquoted: string): string | undefined {
  const directives = unquoted.match(STRFTIME_DIRECTIVE)?.length ?? 0;
  // A pattern for SQL's LIKE may end in "%", and strftime repeats no letter.
  const isStrftime = /^%[a-zA-Z]$/.test(unquoted) || (directives > 1 && !/%$|([a-zA-Z])\1/.test(unquoted));
  if (isStrftime) return 'has the % of strftime. Use tokens such as yyyy-MM-dd HH:mm:ss.';
  return /HH(?:12|24)(?!\d)/.test(unquoted) ? "has SQL's HH24 or HH12. Use HH:mm, or hh:mm a." : undefined;
}

/** Looks at one token and those next to it. */
function findMisplacedToken(parts: readonly Part[], index: number): string | undefined {
  const part = parts[index] as Part;
  if (!part.isToken) return undefined;
  const { value } = part;
  const has = letterTest(parts);
  const isTimeAlone = has(HOUR_LETTERS) && !has(YEAR_AND_DAY_LETTERS);
  const before = nearestToken(parts.slice(0, index).reverse());
  const after = nearestToken(parts.slice(index + 1));
  if (/^ii?$/.test(value) && isTokenOf(before.token, HOUR_LETTERS) && before.gap === ':') {
    return `has the weekday (${value}) in a time. Use mm for minutes.`;
  }
  if (value === 'tt' && has(HOUR_LETTERS)) return 'has a timestamp (tt) beside a time. Use a for AM or PM.';
  if (isTokenOf(part, 'm') && ((/^mmm/.test(value) && !isTimeAlone) || standsInDate(parts, before, after))) {
    return `has minutes (${value}) in a date. Use ${value.replaceAll('m', 'M')} for the month.`;
  }
  if (/^MM?$/.test(value) && standsInTime(parts, before, after)) {
    return `has the month (${value}) in a time. Use ${value.toLowerCase()} for minutes.`;
  }
  if (isTokenOf(part, 'S') && standsForSeconds(part, before)) {
    return `has a fraction of a second (${value}) after the minutes. Use ss for seconds.`;
  }
  if (isTokenOf(part, 's') && isTokenOf(before.token, 's') && /^[.,:]?$/.test(before.gap)) {
    return `has the seconds twice. Use ${value.toUpperCase()} for their fraction.`;
  }
  if (/^ddd/.test(value) && !has('E')) return `has the day of the month as ${value}. Use EEE or EEEE for the weekday.`;
  if (isTokenOf(part, 'tT') && standsForLetter(parts, index, before, after)) {
    return `has a timestamp (${value}) against another token. Write '${value}' in quotes for the letter.`;
  }
  return undefined;
}

function nearestToken(parts: readonly Part[]): Neighbour {
  let gap = '';
  for (const part of parts) {
    if (part.isToken) return { token: part, gap };
    gap += part.value;
  }
  return { token: undefined, gap };
}

/** Whether a token is beside a year, or joined to a day, in a date that has no month. */
function standsInDate(parts: readonly Part[], before: Neighbour, after: Neighbour): boolean {
  if (isTokenOf(before.token, HOUR_LETTERS) || isTokenOf(after.token, 's') || letterTest(parts)('ML')) return false;
  return [before, after].some(
    ({ token, gap }) => isTokenOf(token, 'yu') || (isTokenOf(token, 'd') && DATE_SEPARATOR.test(gap)),
  );
}

/** Whether a token is joined to an hour or to seconds, and does not start a date. */
function standsInTime(parts: readonly Part[], before: Neighbour, after: Neighbour): boolean {
  if (isTokenOf(after.token, 's') && after.gap === ':') return true;
  const isOnlyMonth = parts.filter((part) => isTokenOf(part, 'ML')).length === 1;
  const leadsToDate = isTokenOf(after.token, YEAR_AND_DAY_LETTERS) && !after.gap.includes(' ');
  const startsDate = leadsToDate && (before.gap !== ':' || isOnlyMonth);
  return isTokenOf(before.token, HOUR_LETTERS) && TIME_SEPARATOR.test(before.gap) && !startsDate;
}

/** Whether a fraction has the seconds' place. Three digits or more without a colon may be there to make a name unique. */
function standsForSeconds({ value }: Part, before: Neighbour): boolean {
  return isTokenOf(before.token, 'm') && (value.length <= 2 ? TIME_SEPARATOR.test(before.gap) : before.gap === ':');
}

/** Whether a timestamp leads to a time or is stuck to a field, and is no part of one long number such as "yyyyMMddT". */
function standsForLetter(parts: readonly Part[], index: number, before: Neighbour, after: Neighbour): boolean {
  if (isTokenOf(parts[index + 1], HOUR_LETTERS)) return true;
  if (!before.token || before.gap !== '') return false;
  const isAfterSeparateField = parts[index - 2]?.isToken === false && parts[index - 3]?.isToken === true;
  return isAfterSeparateField || /^\d/.test(after.gap);
}

/** Looks at which tokens occur together. */
function findWrongCompany(parts: readonly Part[]): string | undefined {
  const has = letterTest(parts);
  if ((has('Y') && (!has('w') || has('d'))) || (has('R') && (!has('I') || has('d')))) {
    return 'has the year of the week (Y or R), which is off around New Year. Use y for the year, or pair Y with w and R with I.';
  }
  const hasWholeDayOfYear = parts.some(({ isToken, value }) => isToken && value === 'DDD');
  if (has('D') && (has('ML') || !(has('yu') || hasWholeDayOfYear))) {
    return 'has the day of the year (D). Use d for the day of the month.';
  }
  return undefined;
}
