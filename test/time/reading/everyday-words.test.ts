import { PlainDate, PlainDateTime, PlainTime } from 'centime';
import { expect, it } from 'vitest';
import { outcome } from '../../support/index.js';

const read = (type, text, locale) => outcome(() => type.parseLocale(text, { locale }));

it.each([
  ['az', '4 mart 2024-cü il'],
  ['be', '4 сакавіка 2024 года'],
  ['bg', '4 март 2024 година'],
  ['bs', '4. mart 2024. godine'],
  ['ca', 'el 4 de març del 2024'],
  ['cs', 'dne 4. března 2024'],
  ['da', 'd. 4. marts 2024'],
  ['fi', '4. päivänä maaliskuuta 2024'],
  ['fil', 'ika-4 ng Marso 2024'],
  ['he', 'ה-4 במרץ 2024'],
  ['hi', 'दिनांक 4 मार्च 2024'],
  ['hr', '4. ožujka 2024. godine'],
  ['id', 'tanggal 4 Maret 2024'],
  ['it', 'il 4 marzo del 2024'],
  ['lt', '2024 metų kovo 4 diena'],
  ['mk', '4 март 2024 година'],
  ['nb', 'den 4. mars 2024'],
  ['nl', 'op 4 maart 2024'],
  ['nn', 'den 4. mars 2024'],
  ['no', 'den 4. mars 2024'],
  ['pt', 'dia 4 de março de 2024'],
  ['sk', 'dňa 4. marca 2024'],
  ['sr', '4. март 2024. године'],
  ['sv', 'den 4 mars 2024'],
  ['sw', 'tarehe 4 Machi mwaka 2024'],
  ['uk', '4 березня 2024 року'],
  ['ur', '4 مارچ 2024ء'],
  ['uz', '2024-yil 4-mart'],
  ['vi', '4 thg 3 năm 2024'],
])('passes over the words that say nothing in the %s date "%s"', (locale, text) => {
  expect(read(PlainDate, text, locale)).toBe('2024-03-04');
});

it.each([
  ['es', '4 setiembre 2024', 9],
  ['sr', '4. avgust 2024.', 8],
  ['uz', '4 август 2024', 8],
  ['bn', '4 ফেব্রুয়ারী 2024', 2],
  ['bn', '4 অগাস্ট 2024', 8],
  ['cs', '4. XI. 2024', 11],
  ['hu', '2024. XI. 4.', 11],
  ['ro', '4 XI 2024', 11],
  ['he', '4 מרס 2024', 3],
  ['hi', '4 अक्टूबर 2024', 10],
  ['id', '4 Nopember 2024', 11],
  ['id', '4 Ags 2024', 8],
  ['ka', '4 მარტის 2024', 3],
  ['de', '4. Dezem. 2024', 12],
  ['de', '4. Jänn 2024', 1],
])('knows the spelling of the month in the %s date "%s"', (locale, text, month) => {
  expect(PlainDate.parseLocale(text, { locale })).toEqual(PlainDate.of(2024, month, 4));
});

it.each([
  ['cs', 'v poledne', 'o půlnoci'],
  ['es', 'al mediodía', 'a la medianoche'],
  ['fi', 'keskipäivällä', 'keskiyö'],
  ['id', 'tengah hari', 'tengah malam'],
  ['it', 'a mezzogiorno', 'mezzanotte'],
  ['ja', '正午', '正子'],
  ['nl', 'het middaguur', 'middernacht'],
  ['pl', 'w południe', 'o północy'],
  ['pt', 'ao meio-dia', 'à meia-noite'],
  ['ru', 'полдень', 'полночь'],
  ['uk', 'опівдні', 'опівночі'],
  ['zh', '正午', '午夜'],
])('reads noon and midnight in %s: "%s" and "%s"', (locale, noon, midnight) => {
  expect([read(PlainTime, noon, locale), read(PlainTime, midnight, locale)]).toEqual(['12:00:00', '00:00:00']);
});

it.each([
  ['da', 'kl. 15.05'],
  ['de', 'um 15:05'],
  ['es', 'a las 15:05'],
  ['fi', 'klo 15.05'],
  ['fr', 'à 15:05'],
  ['it', 'alle 15:05'],
  ['nb', 'kl. 15:05'],
  ['nl', 'om 15:05'],
  ['no', 'kl. 15:05'],
  ['pl', 'o godz. 15:05'],
  ['pt', 'às 15:05'],
  ['ru', 'в 15:05'],
  ['sv', 'kl. 15:05'],
  ['es', '15:05 hrs'],
  ['fr', '15 heures 05'],
  ['fr', '15 h 05 min 00 s'],
  ['nl', '15u05'],
  ['pt', '15 horas 05 min 00 s'],
  ['zh', '15点05分00秒'],
])('reads the words around the %s time "%s"', (locale, text) => {
  expect(read(PlainTime, text, locale)).toBe('15:05:00');
  expect(read(PlainDateTime, `2024-03-04 ${text}`, locale)).toBe('2024-03-04T15:05:00');
});

it("reads the Spanish words before one o'clock", () => {
  expect(read(PlainTime, 'a la 1:05', 'es')).toBe('01:05:00');
});
