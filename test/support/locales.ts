import { createRequire } from 'node:module';

const { availableLocales } = createRequire(import.meta.url)('cldr-core/availableLocales.json');

// prettier-ignore
const REGIONAL = [
  'ar-EG', 'ar-MA', 'de-AT', 'de-CH', 'de-LI', 'en-AU', 'en-CA', 'en-GB', 'en-IN', 'en-ZA', 'en-BE', 'en-150', 'es-MX',
  'es-AR', 'es-PY', 'es-VE', 'fr-CA', 'fr-CH', 'fr-LU', 'it-CH', 'nl-BE', 'pt-CV', 'pt-PT', 'sr-Latn', 'zh-Hant', 'zh-Hant-HK',
  'zh-u-nu-hanidec', 'th-u-nu-thai', 'fa-u-ca-gregory', 'ps-u-ca-gregory', 'ff-Adlm',
];

/** Every language that the runtime knows, and regions with habits of their own. ALL_LOCALES=1 takes every region. */
export const LOCALES = Intl.NumberFormat.supportedLocalesOf([
  ...availableLocales.full.filter((tag) => tag !== 'und' && (process.env.ALL_LOCALES || !tag.includes('-'))),
  ...REGIONAL,
]);
