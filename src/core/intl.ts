import { memoize } from './cache.js';
import { ambiguousInput, attempt, CentimeError, invalidArgument } from './errors.js';
import { cachedFormatter } from './formatter-cache.js';
import { readText } from './arguments.js';
import { expected, show } from './show.js';

/**
 * A BCP 47 tag such as `'de-CH'`, an `Intl.Locale`, or a list of tags in order of preference. Browsers lack many
 * locales, so end a list with a last resort: `[...navigator.languages, 'en']`.
 */
export type Locale = string | Intl.Locale | readonly string[];

/** What the data that every locale falls back to calls January, and dollars. */
const FALLBACK_JANUARY = 'M01';
const FALLBACK_DOLLARS = /USD|US dollars/;

/**
 * Whether the runtime claims a locale, but has only fallback data for it, as Chromium has for az, bs, kk and uz. Its
 * separators, names and order of dates then say nothing about how its people write.
 */
export const lacksData: (tag: string) => boolean = /* @__PURE__ */ memoize(1024, (tag: string) => {
  // A region's data is only what differs from its language's. Chromium has yo-BJ and qu-BO without yo and qu.
  if (Intl.NumberFormat.supportedLocalesOf(new Intl.Locale(tag).language).length === 0) return true;
  // A few locales number their months and have all other data, which a name of their own for the dollar shows.
  const dollars = new Intl.NumberFormat(tag, { style: 'currency', currency: 'USD', currencyDisplay: 'name' });
  if (!FALLBACK_DOLLARS.test(dollars.format(2))) return false;
  const months = new Intl.DateTimeFormat(tag, { month: 'long', calendar: 'gregory', timeZone: 'UTC' });
  return months.format(0) === FALLBACK_JANUARY;
});

/** The error for text whose reading depends on the data of a locale that {@link lacksData}. */
export function missingData(input: unknown, tag: string, advice: string): CentimeError {
  return ambiguousInput(
    `${show(input)} depends on how ${tag} writes, and this runtime has no data for that. ${advice}`,
  );
}

/** The first locale that the runtime has data for, or else the first that it claims. */
function firstSupported(locales: Locale): string | undefined {
  const claimed = callIntl(() => Intl.NumberFormat.supportedLocalesOf(locales));
  return claimed.length > 1 ? (claimed.find((tag) => !lacksData(tag)) ?? claimed[0]) : claimed[0];
}

/** What stands in a list for no preference: the `*` of an Accept-Language header, and a setting that is not set. */
const NO_PREFERENCE = ['*', ''];

/** Chromium on Linux may give `en-US@posix` as its language. */
const POSIX_MARK = /@posix$/;

const supportedTag = /* @__PURE__ */ memoize(1024, (tags: string): string => {
  const list = readText(tags, 'INVALID_ARGUMENT')
    .split(',')
    .filter((tag) => !NO_PREFERENCE.includes(tag))
    .map((tag) => tag.replace(POSIX_MARK, ''));
  const found = attempt(() => firstSupported(list));
  if (found.ok && found.value !== undefined) return found.value;
  // A last resort is no help against a malformed tag, for which Intl refuses the whole list.
  const lastResort =
    found.ok && list.length > 0 ? `, or a list that ends in a last resort, such as [${show(list[0])}, "en"]` : '';
  throw invalidArgument(
    `${show(tags)} is not a locale that this runtime supports. Use a tag such as "en-US"${lastResort}.`,
  );
});

/** Checks a locale. Given none, or one that it lacks, Intl would silently use the host's. */
export function readLocale(locale: unknown): string {
  if (typeof locale === 'string') return supportedTag(locale);
  if (locale instanceof Intl.Locale || Array.isArray(locale)) return supportedTag(locale.toString());
  throw expected('a locale such as "en-US"', locale);
}

/** The locale for `toLocaleString`, which alone falls back to the host's. */
export function localeOrHost(locale: Locale | undefined): string {
  return firstSupported(locale ?? []) ?? new Intl.NumberFormat().resolvedOptions().locale;
}

function callIntl<T>(call: () => T): T {
  try {
    return call();
  } catch (cause) {
    throw new CentimeError('INVALID_ARGUMENT', `Intl refused the options: ${(cause as Error).message}`, { cause });
  }
}

/** Makes an Intl formatter, and refuses any option that Intl did not ask for: it is misspelt, or unsupported here. */
export function createFormatter<Options extends object, Formatter>(
  type: new (locale: string, options: Options) => Formatter,
  locale: string,
  options: Options,
): Formatter {
  const unread = new Set<unknown>(Object.keys(options));
  const watched = new Proxy(options, {
    get(target, key): unknown {
      unread.delete(key);
      return Reflect.get(target, key);
    },
  });
  const formatter = callIntl(() => new type(locale, watched));
  const [ignored] = unread;
  if (ignored !== undefined) throw invalidArgument(`${show(ignored)} is not an option of Intl.${type.name}.`);
  return formatter;
}

export function numberFormat(locale: string, options: Intl.NumberFormatOptions): Intl.NumberFormat {
  return cachedFormatter(['number', locale], options, () => createFormatter(Intl.NumberFormat, locale, options));
}

/** The digits 0 to 9 of a locale. */
export function digitsOf(locale: string, numberingSystem?: string): string[] {
  const formatter = numberFormat(locale, { useGrouping: false, numberingSystem });
  return [...formatter.format(9876543210)].reverse();
}

/** Rewrites the ASCII digits of a text in those that {@link digitsOf} gave. */
export function inDigits(text: string, digits: readonly string[]): string {
  return text.replace(/\d/g, (digit) => digits[Number(digit)] as string);
}

/** The text that the result of a `formatToParts` spells. */
export function joinParts(parts: readonly { readonly value: string }[]): string {
  return parts.map((part) => part.value).join('');
}
