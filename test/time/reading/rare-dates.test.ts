import { PlainDate, YearMonth } from 'centime';
import { describe, it } from 'vitest';
import { gives } from '../../support/index.js';

const INVALID = 'INVALID_DATE_TIME';
const DAY_OR_YEAR = 'AMBIGUOUS_INPUT: a day or a year';

function describeTexts(type, table) {
  describe(`${type.meta.name}.parseLocale`, () => {
    it.each(table)('in %s reads %j as %s', (locale, text, expected) =>
      gives('', expected, () => type.parseLocale(text, { locale })),
    );
  });
}

describeTexts(PlainDate, [
  ['en-US', 'Tues, March 5, 2024', '2024-03-05'],
  ['de', 'Donn., 7. März 2024', '2024-03-07'],
  ['de', 'Donn., 8. März 2024', `${INVALID}: names a weekday that 2024-03-08 does not fall on`],
  ['de', 'Thu 7 Oct 2021', '2021-10-07'],
  ['de', '7 October 2021', '2021-10-07'],
  ['fr', '4 February 2024', '2024-02-04'],
  ['de', '4 of März 2024', `${INVALID}: has "of"`],
  ['en-US', 'Mon Mon March 4, 2024', INVALID],
  ['en-US', 'March 4, 2024 AD AD', INVALID],
  ['fr', '4 jui 2024', INVALID],
  ['vi', '4 tháng 3 2024', '2024-03-04'],
  ['th', '4 มีนาคม พ.ศ. 2567', '2024-03-04'],
  ['th', '4 มีนาคม พ.ศ. 2300', '1757-03-04'],
  ['ja', '2024年3月4日月曜日', '2024-03-04'],
  ['en-US', 'x2024-W10-1', INVALID],
  ['en-US', '2024-W10-12', INVALID],
  ['en-US', '13000101', '1300-01-01'],
  ['en-US', '03041300', '1300-03-04'],
  ['de', '04032024', '2024-03-04'],
  ['en-US', '0/4/2024', `${INVALID}: day 4 of month 0 in 2024`],
  ['en-US', '3/0/2024', `${INVALID}: day 0 of month 3 in 2024`],
  ['en-GB', '10-12 March', `${INVALID}: looks like a range of days`],
  ['dyo', '4 Su 2012', '2012-06-04'],
  ['dyo', '4 Sú 2012', '2012-07-04'],
  ['de', 'Thu 7.10.2021', '2021-10-07'],
  ['th', '4/3/พ.ศ. 2567', '2024-03-04'],
  ['bn', '4/3/1430', 'AMBIGUOUS_INPUT: of the Bengali calendar'],
  // Each of these languages has the code of another, which has a second calendar, within its own.
  ['ast', '4/3/1430', '1430-03-04'],
  ['fur', '4/3/1430', '1430-03-04'],
  ['mas', '4/3/1430', '1430-03-04'],
]);

describeTexts(YearMonth, [
  ['en-US', '\u200f March 2024', '2024-03'],
  ['en-US', '\u200f 202403', '2024-03'],
  ['en-US', '202403 AD', INVALID],
  ['en-US', 'AD 202403', INVALID],
  ['en-US', '032024 AD', INVALID],
  ['en-US', 'AD 032024', INVALID],
  ['en-GB', '12 12', '2012-12'],
  ['en-US', '12024-03', INVALID],
  ['en-US', '2024-031', INVALID],
  ['en-US', '2024-03-04', `${INVALID}: is not a month with its year, and no day`],
  ['en-US', '1202403', INVALID],
  ['en-US', 'March 202403', INVALID],
  ['en-US', '2024031', INVALID],
  ['en-US', '1032024', INVALID],
  ['en-US', '0320241', INVALID],
  ['en-US', '3,2024', '2024-03'],
  ['en-US', '2024,3', '2024-03'],
  ['en-US', '3,24', INVALID],
  ['en-US', '11,9', INVALID],
  ['en-US', 'March 4 BC', '-000003-03'],
  ['en-US', 'March 2024 4', INVALID],
  ['en-US', 'March', INVALID],
  ['en-US', '3/2024/4', INVALID],
  ['en-US', 'March 31', DAY_OR_YEAR],
  ['en-US', 'March 32', '2032-03'],
  ['en-GB', '31 12', DAY_OR_YEAR],
  ['en-GB', '12/12', '2012-12'],
  ['en-GB', '25 13', `${INVALID}: but months run from 1 to 12`],
  ['en-US', '0/2024', `${INVALID}: has month 0`],
  ['en-US', 'Marhc 2024', `${INVALID}: has "Marhc", which`],
  ['de', 'Mär. 2024', '2024-03'],
  ['ko', '2024. 3.', '2024-03'],
  ['ko', '24. 03.', '2024-03'],
  ['vi', 'thg 3 2024', '2024-03'],
  ['ja', '2024年3月4日', INVALID],
  ['ja', '2024年3日', INVALID],
  ['fa', 'مارس 24', 'AMBIGUOUS_INPUT'],
  ['en-US', 202403, INVALID],
]);
