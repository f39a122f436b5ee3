// What people write in dates and times, and Intl does not print. Each table is by language.
import { wordKey } from './dictionary.js';

type ByLanguage<T> = Readonly<Record<string, T>>;

/** Words that may stand anywhere in a date, and say nothing. */
// prettier-ignore
export const DATE_FILLERS: ByLanguage<string> = {
  az: 'cı ci cu cü il ildə', be: 'г год года', bg: 'г година', bn: 'তারিখ ইং সাল খ্রি খ্রিঃ খ্রিস্টাব্দ', bs: 'godine god',
  ca: 'el del', cs: 'dne', da: 'den d', de: 'am dem den der vom', en: 'on the', es: 'de del día el', et: 'a aasta aastal',
  fi: 'päivänä', fil: 'ika ng', fr: 'le', he: 'ה', hi: 'दिनांक सन् ई', hr: 'godine god', hy: 'թվականի թվական',
  id: 'tanggal tgl', it: 'del il', ka: 'წ წლის წელი წელს', kk: 'жыл жылы жылғы',
  lt: 'metų diena dieną', mk: 'година год', nb: 'den', nl: 'op', nn: 'den', no: 'den', pl: 'dnia r roku',
  pt: 'de dia do em', ru: 'г год года', sk: 'dňa', sr: 'године год godine god', sv: 'den', sw: 'tarehe mwaka',
  uk: 'р рік року', ur: 'ء', uz: 'yil', vi: 'ngày', zh: '号 號',
};

/** 20 January 2024, where the usual written date has words that tell its numbers apart, and no style of Intl's has. */
export const WRITTEN_DATES: ByLanguage<readonly string[]> = {
  vi: ['20 tháng 1 năm 2024', '20 thg 1 năm 2024'],
};

/** The names of noon and of midnight, with the words that lead to them alone, as regular expressions. */
export const NAMED_TIMES: ByLanguage<readonly [noon: string, midnight: string]> = {
  cs: ['(?:v )?poledne', 'p[ůu]lnoc|o p[ůu]lnoci'],
  de: ['mittag', 'mitternacht'],
  en: ['noon|midday', 'midnight'],
  es: ['(?:al? )?mediod[íi]a', '(?:a (?:la )?)?medianoche'],
  fi: ['keskipäivä(?:llä)?', 'keskiyö(?:llä)?'],
  fr: ['midi', 'minuit'],
  id: ['tengah hari', 'tengah malam'],
  it: ['(?:a )?mezzogiorno', '(?:a )?mezzanotte'],
  ja: ['正午', '正子'],
  ko: ['정오', '자정'],
  nl: ['het middaguur', 'middernacht'],
  pl: ['(?:w )?po[łl]udnie', 'p[óo][łl]noc|o p[óo][łl]nocy'],
  pt: ['(?:ao )?meio[ -]dia', '(?:[àa] )?meia[ -]noite'],
  ru: ['полдень', 'полночь'],
  uk: ['полудень|опівдні', 'північ|опівночі'],
  zh: ['正午', '午夜'],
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
  et: ['jaanuaril veebruaril märtsil aprillil mail juunil juulil augustil septembril oktoobril novembril detsembril'],
  he: ['- - מרס'],
  hi: ['- - - - - - - - सितम्बर अक्तूबर नवम्बर दिसम्बर', '- - - - - - - - - अक्टूबर'],
  hu: [ROMAN_MONTHS],
  id: ['- pebruari - - - - - agt - - nopember', '- - - - - - - ags'],
  ka: [
    'იანვარს თებერვალს მარტს აპრილს მაისს ივნისს ივლისს აგვისტოს სექტემბერს ოქტომბერს ნოემბერს დეკემბერს',
    'იანვრის თებერვლის მარტის აპრილის მაისის ივნისის ივლისის - სექტემბრის ოქტომბრის ნოემბრის დეკემბრის',
  ],
  lv: ['janvārī februārī martā aprīlī maijā jūnijā jūlijā augustā septembrī oktobrī novembrī decembrī'],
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
