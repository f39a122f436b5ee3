import { attempt, Instant, PlainDate, YearMonth } from 'centime';
import { formatPattern, parsePattern } from 'centime/pattern';
import { de } from 'date-fns/locale/de';
import { describe, expect, it } from 'vitest';
import { expectError, gives, rows } from '../support/index.js';

// A Monday in the first ISO week of 2025.
const moment = Instant.parse('2024-12-30T15:04:05.678Z');
const print = (pattern, locale) => formatPattern(moment, pattern, { timeZone: 'UTC', locale });
const read = (text, pattern, options) => parsePattern(text, pattern, { timeZone: 'Europe/Paris', ...options });

describe('a token that cannot be what was meant', () => {
  it.each([
    ['yyyy-mm-dd', 'Use MM for the month', 'yyyy-MM-dd', '2024-12-30'],
    ['dd/mm/yyyy HH:mm', 'Use MM for the month', 'dd/MM/yyyy HH:mm', '30/12/2024 15:04'],
    ['HH:mm m/d', 'Use M for the month', 'HH:mm M/d', '15:04 12/30'],
    ['mm/yy', 'Use MM for the month', 'MM/yy', '12/24'],
    ['mmmm', 'Use MMMM for the month', 'MMMM', 'December'],
    ['HH:MM', 'Use mm for minutes', 'HH:mm', '15:04'],
    ['HH.MM dd.MM.yyyy', 'Use mm for minutes', 'HH.mm dd.MM.yyyy', '15.04 30.12.2024'],
    ['yyyyMMddHHMMss', 'Use mm for minutes', 'yyyyMMddHHmmss', '20241230150405'],
    ['MM:ss', 'Use mm for minutes', 'mm:ss', '04:05'],
    ['HH:mm:SS', 'Use ss for seconds', 'HH:mm:ss', '15:04:05'],
    ['ss.sss', 'Use SSS for their fraction', 'ss.SSS', '05.678'],
    ['%H:%M', 'the % of strftime', 'HH:mm', '15:04'],
    ['HH24:MI:SS', 'Use HH:mm', 'HH:mm:ss', '15:04:05'],
    ['H:i', 'Use mm for minutes', 'H:mm', '15:04'],
    ['h:mm tt', 'Use a for AM or PM', 'h:mm a', '3:04 PM'],
    ['dddd', 'Use EEE or EEEE', 'EEEE', 'Monday'],
    ['yyyy-MM-ddTHH', "Write 'T' in quotes", "yyyy-MM-dd'T'HH", '2024-12-30T15'],
    ['yyyy-MM-ddT', "Write 'T' in quotes", "yyyy-MM-dd'T'", '2024-12-30T'],
    ['yyyyMMddT000000', "Write 'T' in quotes", "yyyyMMdd'T'000000", '20241230T000000'],
    ['%d', 'the % of strftime', 'd', '30'],
    ['%d %b, %H', 'the % of strftime', 'd MMM, HH', '30 Dec, 15'],
    ['HH:mm:SSS', 'Use ss for seconds', 'HH:mm:ss', '15:04:05'],
    ['HH:MM-dd.MM.yy', 'Use mm for minutes', 'HH:mm-dd.MM.yy', '15:04-30.12.24'],
    ['YYYY-MM-dd', 'Use y for the year', 'yyyy-MM-dd', '2024-12-30'],
    ['RRRR-MM-dd', 'Use y for the year', 'yyyy-MM-dd', '2024-12-30'],
    ['Y', 'Use y for the year', 'y', '2024'],
    ['YYYY-II', 'R with I', 'RRRR-II', '2025-01'],
    ["yyyy-'W'II", 'Use RRRR', "RRRR-'W'II", '2025-W01'],
    ['ww/yyyy', 'Use YYYY', 'ww/YYYY', '01/2025'],
    ['yyyy-MM-DD', 'Use d for the day', 'yyyy-MM-dd', '2024-12-30'],
    ['Do MMMM', 'Use d for the day', 'do MMMM', '30th December'],
    ['EEE D', 'Use d for the day', 'EEE d', 'Mon 30'],
    ['h A', 'Use a for AM or PM', 'h a', '3 PM'],
    ['HH:mmZ', 'Use XXX for an offset', 'HH:mmXXX', '15:04Z'],
    ['HH:nn', `"nn" in "HH:nn" is not a token. Put literal text in 'quotes'`, "HH:'nn'", '15:nn'],
    ["HH o'clock", "Write '' for an apostrophe", "HH 'o''clock'", "15 o'clock"],
  ])('refuses %s with "%s", and %s then works', (wrong, advice, mended, expected) => {
    expectError(() => print(wrong), 'INVALID_ARGUMENT', advice);
    expect(print(mended)).toBe(expected);
  });

  it.each([
    ['h:mm', '3:04'],
    ['mm', '04'],
    ['m H d M', '4 15 30 12'],
    ['dd HH:mm', '30 15:04'],
    ['d, mm:ss', '30, 04:05'],
    ['HH MM/dd', '15 12/30'],
    ['HH-MM-dd', '15-12-30'],
    ["yyyy-MM-dd, 'week' I", '2024-12-30, week 1'],
    ["'mm' yyyy", 'mm 2024'],
    ['MM/dd/yyyy h:mm', '12/30/2024 3:04'],
    ["d MMM yyyy, h 'o''clock'", "30 Dec 2024, 3 o'clock"],
    ["'100%' yyyy", '100% 2024'],
    ["'%'d'%'M", '%30%12'],
    ['%yyyy-MM-dd%', '%2024-12-30%'],
    ['%d.M.y', '%30.12.2024'],
    ['%d%M%yyyy', '%30%12%2024'],
    ['EEE ddd', 'Mon 030'],
    ['HHH mmm', '015 004'],
    ['%d%M%', '%30%12%'],
    ["HH'24'", '1524'],
    ['m * d * *', '4 * 30 * *'],
    ['yyyy-DDD mm', '2024-365 04'],
    ['HH:MM:dd:yyyy', '15:12:30:2024'],
    ['yyyyMMdd-HHmm-SSS', '20241230-1504-678'],
    ['yyMMSS', '241267'],
    ['tSSSSSS', '1735571045678000'],
    ['yyyyMMddT', '202412301735571045678'],
  ])('still prints %s', (pattern, expected) => {
    expect(print(pattern)).toBe(expected);
  });

  it("finds none in any locale's own dates and times", async () => {
    const locales = Object.values(await import('date-fns/locale'));
    const refused = locales.flatMap((locale) =>
      ['Pp', 'PPpp', 'PPPppp', 'PPPPpppp']
        .filter((pattern) => !attempt(() => print(pattern, locale)).ok)
        .map((pattern) => `${locale.code} ${pattern} ${attempt(() => print(pattern, locale)).error.message}`),
    );
    expect(locales.length).toBeGreaterThan(90);
    expect(refused).toEqual([]);
  });
});

describe('a pattern that is right only sometimes', () => {
  const strictly = (value, pattern) => formatPattern(value, pattern, { timeZone: 'UTC', strict: true });
  const june = PlainDate.of(2024, 6, 12);
  const ides = PlainDate.of(-43, 3, 15);
  it.each(
    rows(
      ['a week of the same year', () => formatPattern(june, "yyyy-'W'II"), '2024-W24'],
      ['a week of the last year', () => formatPattern(PlainDate.of(2021, 1, 1), 'yyyy-II'), 'INVALID_ARGUMENT: RRRR'],
      ['an American week of that day', () => formatPattern(PlainDate.of(2021, 1, 1), 'yyyy-ww'), '2021-01'],
      ['any week, strictly', () => strictly(june, "yyyy-'W'II"), 'INVALID_ARGUMENT: Use RRRR'],
      ['12 hours, strictly', () => strictly(moment, 'yyyy-MM-dd hh:mm'), 'INVALID_ARGUMENT: Use HH for 24 hours'],
      ['12 hours with PM, strictly', () => strictly(moment, 'h:mm a'), '3:04 PM'],
      ['24 hours, strictly', () => strictly(moment, 'HH:mm'), '15:04'],
      ['an era in quotes', () => formatPattern(ides, "yyyy 'BC'"), '0044 BC'],
      ["a locale's era in quotes", () => formatPattern(ides, "yyyy 'v.Chr.'", { locale: de }), '0044 v.Chr.'],
      ['a year whose era is shown apart', () => formatPattern(ides, 'd MMMM y'), '15 March 44'],
      ['that year, strictly', () => strictly(ides, 'd MMMM y'), 'INVALID_ARGUMENT: Add G for the era'],
      ['text for strict', () => formatPattern(june, 'y', { strict: 'no' }), 'INVALID_ARGUMENT: true or false'],
    ),
  )('%s gives %s', gives);
});

describe('a YearMonth', () => {
  const month = YearMonth.of(2028, 2);
  it.each(
    rows(
      ['a card', () => formatPattern(month, 'MM/yy'), '02/28'],
      ['names', () => formatPattern(month, 'LLLL yyyy G, QQQ', { locale: de }), 'Februar 2028 n.Chr., Q1'],
      ['the first month', () => formatPattern(YearMonth.of(-271821, 4), 'uuuu-MM'), '-271821-04'],
    ),
  )('%s gives %s', gives);

  it.each(['d', 'EEE', 'RRRR-II', 'HH', 'xxx', 'P'])('has nothing for %s', (pattern) => {
    expectError(() => formatPattern(month, pattern), 'INVALID_ARGUMENT', 'A YearMonth has no day, time or zone');
  });
});

describe('literal text after a time', () => {
  const hourWith = (label) => read(`2024-03-10 09:30${label}`, `yyyy-MM-dd HH:mm'${label}'`).hour;

  it.each([' Z-Bericht', ' Z Bericht', ' Z 12', ' Z1', ' Z.B.', ' Z #4', ' (Z-Bon)', ' GMT Standard Time', ' GMT/BST'])(
    'leaves the time in its zone for "%s"',
    (label) => {
      expect(hourWith(label)).toBe(9);
      expect(formatPattern(moment, `HH:mm'${label}'`, { timeZone: 'Europe/Paris' })).toBe(`16:04${label}`);
    },
  );

  it.each([
    'Z',
    'Z.log',
    'Z-backup',
    ' Z',
    ' Z.',
    ' (Z)',
    ' Z [INFO]',
    ' Z INFO',
    ' Z: warning',
    ' UTC',
    ' UTC-Zeit',
    ' GMT today',
  ])('takes "%s" for UTC', (label) => expect(hourWith(label)).toBe(10));
});

describe('a time that literal text labels as UTC', () => {
  const inTokyo = (pattern) => formatPattern(moment, pattern, { timeZone: 'Asia/Tokyo' });
  const refusal = 'INVALID_ARGUMENT: labels the time as UTC, but it is shown in Asia/Tokyo';
  it.each(
    rows(
      ['a Z in another zone', () => inTokyo("HH:mm:ss.SSS'Z'"), refusal],
      ['UTC in brackets', () => inTokyo("h:mm a ('UTC')"), refusal],
      ['a Z in UTC', () => print("HH:mm'Z'"), '15:04Z'],
      ['a label before an offset', () => inTokyo("HH:mm 'GMT'xxx"), '00:04 GMT+09:00'],
      ['an offset in the literal', () => inTokyo("HH:mm 'UTC+9'"), '00:04 UTC+9'],
      ['a word that starts with Z', () => inTokyo("HH:mm 'Zürich'"), '00:04 Zürich'],
      [
        'reading a Z',
        () => read('2024-12-30T15:04Z', "yyyy-MM-dd'T'HH:mm'Z'"),
        '2024-12-30T16:04:00+01:00[Europe/Paris]',
      ],
      [
        'reading GMT',
        () => read('Mon, 30 Dec 2024 15:04 GMT', "EEE, dd MMM yyyy HH:mm 'GMT'"),
        '2024-12-30T16:04:00+01:00[Europe/Paris]',
      ],
    ),
  )('%s gives %s', gives);
});

describe('formatPattern', () => {
  const ides = PlainDate.of(-43, 3, 15);
  it.each(
    rows(
      ['an empty pattern', () => print(''), 'INVALID_ARGUMENT: The pattern is empty'],
      ['a pattern that is no text', () => print(5), 'INVALID_ARGUMENT: Expected text'],
      ['an Instant without a zone', () => formatPattern(moment, 'yyyy'), 'INVALID_ARGUMENT: Pass { timeZone }'],
      ['a Date', () => formatPattern(new Date(), 'yyyy', { timeZone: 'UTC' }), 'INVALID_ARGUMENT: but got a Date'],
      ['a time from a date', () => formatPattern(PlainDate.of(2024, 1, 1), 'HH:mm'), 'INVALID_ARGUMENT: has no time'],
      [
        'a wall time beyond the last date',
        () => formatPattern(Instant.parse('+275760-09-13T00:00Z'), 'yyyy', { timeZone: '+01:00' }),
        'OUT_OF_RANGE',
      ],
      ['a tag for a locale', () => print('yyyy', 'de'), 'INVALID_ARGUMENT: a date-fns locale'],
      [
        'a year before 1 without its era',
        () => formatPattern(ides, 'yyyy-MM-dd'),
        'INVALID_ARGUMENT: Add G for the era',
      ],
      [
        'the year 0 in a long token',
        () => formatPattern(PlainDate.of(0, 1, 1), 'PP'),
        'INVALID_ARGUMENT: before the year 1',
      ],
      [
        'a year before 1 as advised',
        () => ['y G', 'uuuu', 'MM-dd'].map((pattern) => formatPattern(ides, pattern)),
        '44 BC | -0043 | 03-15',
      ],
    ),
  )('%s gives %s', gives);
});

describe('parsePattern', () => {
  it.each([
    ['HH:mm', 'lacks the year, the month or the day'],
    ['MM-dd', 'lacks the year, the month or the day'],
    ['yyyy-mm-dd', 'Use MM for the month'],
    ['yyyy-MM-dd hh:mm', '12-hour clock'],
    ['RRRR-II-i hh:mm', '12-hour clock'],
    ['yyyy-MM-dd mm', 'lacks the larger units'],
    ['yyyy-MM-dd HH:ss', 'lacks the larger units'],
    ['yyyy-MM-dd HH zzz', 'a zone name can mean several offsets'],
    ['d MMMMM yyyy', 'a one-letter month'],
    ['yyyy-MM-dd HH:mm:ss.SSSSSSSSSS', 'at most nine decimals'],
    ['yyyy-MM-dd HH a', 'at the same time'],
    ['yyyy-MM-dd HH dd', 'at the same time'],
  ])('refuses to read by %s', (pattern, words) => {
    expectError(() => read('2024-12-30 15 30', pattern), 'INVALID_ARGUMENT', words);
  });

  it.each([
    ['a day that does not exist', '30.02.2024', 'dd.MM.yyyy'],
    ['two digits for a whole year', '10.03.24', 'dd.MM.yyyy'],
    ['two digits for the year of a long token', '04.03.24', 'P', { locale: de }],
    ['a digit too few, without separators', '2024111', 'yyyyMMdd'],
    ['text left over', '10.03.2024 x', 'dd.MM.yyyy'],
    ['a wrong weekday', 'Mon 10.03.2024', 'EEE dd.MM.yyyy'],
    ['too few decimals', '2024-03-10 02:30:05.5', 'yyyy-MM-dd HH:mm:ss.SSS'],
    ['an offset that does not exist', '2024-03-10 02 +99:00', 'yyyy-MM-dd HH xxx'],
  ])('refuses %s', (_label, text, pattern, options) => {
    expectError(() => read(text, pattern, options), 'INVALID_DATE_TIME', `in the form "${pattern}"`);
  });

  it('refuses a day that the zone skipped, when told to', () => {
    const options = { timeZone: 'Pacific/Apia', disambiguation: 'reject' };
    expectError(() => read('2011-12-30', 'yyyy-MM-dd', options), 'SKIPPED_TIME', 'Pacific/Apia');
  });

  it.each(['\u202f', '\u00a0', '\u2009'])('takes the space %j for an ordinary one, in text and pattern', (space) => {
    expect(read(`6/1/2021, 3:05${space}PM`, 'M/d/yyyy, h:mm a').hour).toBe(15);
    expect(read('6/1/2021, 3:05 PM', `M/d/yyyy, h:mm${space}a`).hour).toBe(15);
  });
});
