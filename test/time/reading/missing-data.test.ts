import { PlainDate } from 'centime';
import { it } from 'vitest';
import { withChromiumLocales } from '../../support/fallback-locales.js';
import { gives } from '../../support/index.js';

withChromiumLocales();

it.each([
  ['bs', '05/09/24', 'AMBIGUOUS_INPUT: no data'],
  ['bs', '05.09.2024', 'AMBIGUOUS_INPUT: no data'],
  ['bs', '05092024', 'AMBIGUOUS_INPUT: no data'],
  ['bs', '2024-09-05', '2024-09-05'],
  ['bs', '2024/9/5', '2024-09-05'],
  ['bs', '20240905', '2024-09-05'],
])('a locale with only fallback data: %s %j gives %s', (locale, text, expected) =>
  gives('', expected, () => PlainDate.parseLocale(text, { locale })),
);
