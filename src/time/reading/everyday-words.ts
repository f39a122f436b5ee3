// What people write in dates and times, and Intl does not print. Each table is by language.
import { wordKey } from './dictionary.js';

type ByLanguage<T> = Readonly<Record<string, T>>;

/** Words that may stand anywhere in a date, and say nothing. */
// prettier-ignore
export const DATE_FILLERS: ByLanguage<string> = {
  bg: 'г година', bs: 'godine god', ca: 'el del', cs: 'dne', da: 'den d', de: 'am dem den der vom', en: 'on the',
  es: 'de del día el', fr: 'le', hr: 'godine god', id: 'tanggal tgl', it: 'del il', nb: 'den', nl: 'op', nn: 'den',
  no: 'den', pl: 'dnia r roku', pt: 'de dia do em', ru: 'г год года', sk: 'dňa', sr: 'године год godine god',
  sv: 'den', uk: 'р рік року', vi: 'ngày', zh: '号 號',
};

/** Words that lead to a time of day, such as "at". */
// prettier-ignore
export const TIME_LEADS: ByLanguage<string> = {
  da: 'kl', de: 'um', es: 'ala alas', fi: 'klo', fr: 'à', it: 'alle ore', nb: 'kl', nl: 'om', no: 'kl', pl: 'o godz',
  pt: 'às', ru: 'в', sv: 'kl',
};

/** The words that follow an hour, a minute and a second. */
// prettier-ignore
export const CLOCK_WORDS: ByLanguage<readonly string[]> = {
  en: ['oclock'], es: ['hs hrs horas'], fr: ['heures', 'min', 's'], nl: ['u uur'], pt: ['horas', 'min', 's'],
  zh: ['点 點 时 時', '分', '秒'],
};

/** Regions and scripts that have other names for some months. */
// prettier-ignore
export const MONTH_VARIANTS: ByLanguage<readonly string[]> = {
  ar: ['DZ', 'IQ', 'MA', 'SY'], de: ['AT'], es: ['PE'], sr: ['Latn'], uz: ['Cyrl'],
};

const ROMAN_MONTHS = 'i ii iii iv v vi vii viii ix x xi xii';

/** Other spellings of the months, from January on. Several were in earlier versions of CLDR. A dash holds a place. */
export const MONTH_SPELLINGS: ByLanguage<readonly string[]> = {
  bn: ['জানুয়ারী ফেব্রুয়ারী', 'জানুয়ারি ফেব্রুয়ারি - - - - - অগাস্ট'],
  cs: [ROMAN_MONTHS],
  de: ['- - mrz', 'jaenner - maerz'],
  he: ['- - מרס'],
  hi: ['- - - - - - - - सितम्बर अक्तूबर नवम्बर दिसम्बर', '- - - - - - - - - अक्टूबर'],
  hu: [ROMAN_MONTHS],
  id: ['- pebruari - - - - - agt - - nopember', '- - - - - - - ags'],
  pl: [ROMAN_MONTHS],
  ro: [ROMAN_MONTHS],
};

/** The words of a table's entry, as keys of a dictionary. */
export function keysIn(words = ''): string[] {
  return words.split(' ').map(wordKey);
}

/** The language of a locale's tag. */
export function languageOf(tag: string): string {
  return new Intl.Locale(tag).language;
}
