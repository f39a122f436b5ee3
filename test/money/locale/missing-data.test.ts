import { withChromiumLocales } from '../../support/fallback-locales.js';
import { at, describeTexts } from './texts.js';

withChromiumLocales();

const bosnian = at('bs', 'EUR');

describeTexts('a locale with only fallback data', [
  ['marks that fit one way', '1.234,50', bosnian, 'EUR 1234.50'],
  ['marks that fit the other', '1,234.50', bosnian, 'EUR 1234.50'],
  ['no mark', '1234', bosnian, 'EUR 1234.00'],
  ['a mark that fits both ways', '1,230', bosnian, 'AMBIGUOUS_INPUT: Pass the mark before its decimals'],
  ['marks that fit neither', '1,2,3', bosnian, 'AMBIGUOUS_INPUT: no data'],
  ['the mark as an option', '1,230', { ...bosnian, decimalMark: '.' }, 'EUR 1230.00'],
]);
