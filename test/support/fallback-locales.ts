import { afterAll, beforeAll, vi } from 'vitest';

/** Languages that Chromium claims, but has only fallback data for. */
const WITHOUT_DATA = /^(?:az|bs|kk|uz)\b/;
/** Languages that it does not claim, though it claims Yoruba in Benin and Quechua in Bolivia. */
const UNCLAIMED = /^(?!yo-BJ|qu-BO)(?:is|ka|hy|sq|yo|qu)\b/;

/** Fallback data has the separators of English, and dates as Swedish orders them, with numbered months. */
const lacksData = (locale) => WITHOUT_DATA.test(String(locale));

class NumberFormat extends Intl.NumberFormat {
  constructor(locale, options) {
    super(lacksData(locale) ? 'en' : locale, options);
  }

  static supportedLocalesOf(locales) {
    return super.supportedLocalesOf(locales).filter((tag) => !UNCLAIMED.test(tag));
  }
}

class DateTimeFormat extends Intl.DateTimeFormat {
  #months;

  constructor(locale, options) {
    super(lacksData(locale) ? 'sv' : locale, options);
    if (lacksData(locale)) this.#months = new DateTimeFormat('en', { month: '2-digit', timeZone: options?.timeZone });
  }

  formatToParts(date) {
    const isNamed = ({ type, value }) => this.#months && type === 'month' && /\D/.test(value);
    return super
      .formatToParts(date)
      .map((part) => (isNamed(part) ? { ...part, value: `M${this.#months.format(date)}` } : part));
  }

  format(date) {
    const parts = this.#months && this.formatToParts(date);
    return parts ? parts.map(({ value }) => value).join('') : super.format(date);
  }
}

/** Makes Intl lack what Chromium's lacks, for a whole test file, since what is learnt about a locale is cached. */
export function withChromiumLocales() {
  beforeAll(() => {
    vi.stubGlobal(
      'Intl',
      Object.create(Intl, { NumberFormat: { value: NumberFormat }, DateTimeFormat: { value: DateTimeFormat } }),
    );
  });
  afterAll(() => {
    vi.unstubAllGlobals();
  });
}
