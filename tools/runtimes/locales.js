// The locales in which the runtimes are compared.
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const { availableLocales } = require('cldr-core/availableLocales.json');
const { defaultContent } = require('cldr-core/defaultContent.json');
const { currencyData } = require('cldr-core/supplemental/currencyData.json').supplemental;

/** What a browser sends for a locale with a script: zh-TW for zh-Hant-TW. */
function withoutScript(tag) {
  const { language, script, region } = new Intl.Locale(tag);
  return script ? `${language}-${region ?? new Intl.Locale(tag).maximize().region}` : tag;
}

/** Every locale of the Unicode CLDR. Those with the same data as their language, such as de-DE, are listed apart. */
const CLDR_TAGS = [...availableLocales.full, ...defaultContent];

export const TAGS = [...new Set(CLDR_TAGS.flatMap((tag) => [tag, withoutScript(tag)]))];

/** The currency of a locale's region, or the euro where it has none. */
export function currencyOf(tag) {
  const history = currencyData.region[new Intl.Locale(tag).maximize().region] ?? [];
  const current = history.flatMap(Object.entries).find(([, use]) => !use._to && use._tender !== 'false');
  return current?.[0] ?? 'EUR';
}
