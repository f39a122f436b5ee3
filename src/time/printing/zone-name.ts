import { cachedFormatter } from '../../core/formatter-cache.js';
import { type Locale, readLocale } from '../../core/intl.js';
import { readZone } from '../zone/zone.js';
import { partText, ZoneFormatter } from './zone-formatter.js';

/** What a zone is called at a time, such as "CEST". */
export function zoneName(
  timeZone: string,
  locale: Locale,
  width: 'short' | 'long' | 'shortOffset',
  time: number,
): string {
  const tag = readLocale(locale);
  const formatter = cachedFormatter(
    ['zoneName', tag, timeZone, width],
    undefined,
    () => new ZoneFormatter(tag, { second: 'numeric', timeZoneName: width }, readZone(timeZone)),
  );
  return partText(formatter.parts(time), 'timeZoneName');
}
