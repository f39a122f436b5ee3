// Calendars that people use beside the one that Intl prints for them. Their dates look Gregorian, but for the year.

export interface OtherCalendar {
  readonly name: string;
  /** The years in which its recent and coming dates fall. */
  readonly firstYear: number;
  readonly lastYear: number;
  /** The languages and regions that use it. */
  readonly places: RegExp;
}

const CALENDARS: readonly OtherCalendar[] = [
  {
    name: 'Hijri',
    firstYear: 1300,
    lastYear: 1500,
    places: /^(?:ar|fa|ps|ur|ckb|sd|ms|AE|AF|BH|IR|KW|OM|PK|QA|SA|YE)$/,
  },
  { name: 'Bengali', firstYear: 1300, lastYear: 1500, places: /^(?:bn|as|BD)$/ },
  { name: 'Bikram Sambat', firstYear: 2070, lastYear: 2150, places: /^(?:ne|NP)$/ },
  { name: 'Buddhist', firstYear: 2400, lastYear: 2700, places: /^(?:lo|km|my|si|KH|LA|TH)$/ },
  { name: 'Hebrew', firstYear: 5600, lastYear: 5900, places: /^(?:he|yi|IL)$/ },
];

/** The other calendars of a locale whose own is the Gregorian. A tag that names its calendar has none. */
export function otherCalendarsOf(tag: string): OtherCalendar[] {
  const { language, region = '', calendar } = new Intl.Locale(tag);
  return calendar ? [] : CALENDARS.filter(({ places }) => places.test(language) || places.test(region));
}
