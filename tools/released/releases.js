// The releases whose tests today's build must pass, and the few tests that it need not.
//
// An excuse is `{ file, test, reason }`. `test` is the full name that a failure prints, or a RegExp for it; in a type
// test it is 'line 12'. A reason is that the test pinned a wrong result, a refusal that has been lifted, or wording.
// Where a test checks more than that, an amendment `{ file, from, to, reason }` changes one piece of its text instead, so
// that the rest still counts.
// A change that stops a correct program needs a fix, not an excuse.

const LEFT_OUT = {
  'test/package/exports.test.ts': 'It refuses every new name. test/package/api.test.ts pins the signatures.',
  'test/types/types.test.ts': 'The type tests are compiled directly, so that an excuse can name one line.',
};

export const RELEASES = [
  {
    version: '0.2.0',
    commit: '3c985f348d8b67f464e9636e44e4880cc99fb2d9',
    leftOut: {
      ...LEFT_OUT,
      'test/package/editor-help.test.ts': 'It checks doc comments and the layout of dist, as its successor does.',
      'test/package/layers.test.ts': "It tests the project's own lint rule, and none of the package.",
    },
    amendments: [
      {
        file: 'docs/formatting-money.md',
        from: "('5 DM', { locale: 'de-DE' }); // throws AMBIGUOUS_INPUT",
        to: "('5 DM', { locale: 'de-DE' }); // DEM 5.00",
        reason: 'A lifted refusal: the symbol of a withdrawn currency is read where it can mean no other.',
      },
      {
        file: 'test/time/options.test.ts',
        from: 'expectError(() => type.fromJSON(json, { strict: true })',
        to: 'if (type === ZonedDateTime) expectError(() => type.fromJSON(json, { strict: true })',
        reason: 'A lifted refusal: 0.1.1 rightly ignored a row after the text, where a reader has no options.',
      },
      {
        file: 'test/billing/invoice/stored-forms.test.ts',
        from: 'charges: [0] }).toJSON()).toEqual(NOTE)',
        to: 'charges: [0] }).toJSON()).toEqual({ ...NOTE, invoiceFingerprint: expect.any(String) })',
        reason: "A wrong result: a new note's checksum covered `prepaid`.",
      },
      {
        file: 'test/package/lite.test.ts',
        from: "toEqual(['Money', 'Percent', 'PlainDate', 'PlainDateTime', 'PlainTime', 'Price'])",
        to: "toEqual(expect.arrayContaining(['Money', 'Percent', 'PlainDate', 'PlainDateTime', 'PlainTime', 'Price']))",
        reason: 'It lists the types that have `parseLocale`, and more have it now.',
      },
    ],
    excuses: [
      {
        file: 'test/time/options.test.ts',
        test: "YearMonth refuses Temporal's overflow",
        reason: 'A lifted refusal: a month cannot overflow.',
      },
      {
        file: 'test/types/time.test-d.ts',
        test: 'line 55',
        reason: 'A lifted refusal: `plus` serves as a callback again, so its options are refused only when it runs.',
      },
      {
        file: 'test/pattern/mistakes.test.ts',
        test: /refuses yyyy-MM-dd hh:mm with/,
        reason: 'A lifted refusal: 0.1.1 printed it, rightly where AM or PM is shown apart. `strict` refuses it.',
      },
      {
        file: 'test/time/locale/parse-date-time.test.ts',
        test: /but no time in digits$/,
        reason: 'A lifted refusal: noon is read.',
      },
      {
        file: 'test/time/locale/parse-time.test.ts',
        test: /^reads "at noon"/,
        reason: 'A lifted refusal: noon is read.',
      },
      {
        file: 'test/billing/subscription/subscription.test.ts',
        test: /^a change that replaces one that waits/,
        reason: 'A corrected result: a change of quantity leaves a waiting plan standing.',
      },
      {
        file: 'test/billing/subscription/charges.test.ts',
        test: /bills what a day-by-day count uses/,
        reason: 'A corrected result: its count drops a waiting plan when only the quantity changes.',
      },
      {
        file: 'test/typeorm/embedded-value.test.ts',
        test: /refuses JSON beside the cells of another value$/,
        reason: 'A lifted refusal: 0.1.1 taught to spread `toRow` over a request, and stored those cells.',
      },
      {
        file: 'test/drizzle/constants.test.ts',
        test: /^the default for text for a value/,
        reason: 'A lifted refusal: 0.1.1 made a right migration of such text.',
      },
      ...['billing-cycle', 'fee', 'payment-terms', 'timeline'].map((name) => ({
        file: `test/billing/${name}.test.ts`,
        test: /an unknown option.*"strict" is not known$/,
        reason: 'A lifted refusal: a parser ignores what is no option of ours, so that it serves as a callback.',
      })),
      {
        file: 'test/money/money.test.ts',
        test: /clamp.*is above the maximum$/,
        reason: 'Wording: amounts and times share one message, which says "beyond".',
      },
      {
        file: 'test/money/locale/advice.test.ts',
        test: /^asks for the currency of (12 DM in de|12\$00 in pt-PT)$/,
        reason: 'A lifted refusal: the symbol of a withdrawn currency is read where it can mean no other.',
      },
    ],
  },
  {
    version: '0.1.1',
    commit: 'ef1118e9ca0f7d7d7d709037bf25bc8322759b6c',
    leftOut: LEFT_OUT,
    amendments: [
      {
        file: 'test/conformance.test.ts',
        from: 'expect(validate(junk).issues?.[0]).toEqual(',
        to: 'expect(validate(junk).issues?.[0]).toMatchObject(',
        reason: 'It allows an issue no field but its three, and issues have had `params` since 0.2.0.',
      },
    ],
    excuses: [
      {
        file: 'test/conformance.test.ts',
        test: /^covers every exported value type|^TaxedMoney has a total order/,
        reason: 'They try whatever is exported, and have no fitting samples for later types and `TaxedMoney.compare`.',
      },
      {
        file: 'test/billing/invoice.test.ts',
        test: /^breakdown\(mixed\)/,
        reason: 'It prints all fields of a breakdown row, and programs of 0.2.0 read two more.',
      },
      {
        file: 'test/billing/invoice.test.ts',
        test: /^names (the line that is wrong|a missing quantity)$/,
        reason: 'The message now names the field as well as the line.',
      },
      {
        file: 'test/money/exchange-and-tax.test.ts',
        test: /USD: "N\/A"/,
        reason: 'A lifted refusal: a rate table may have gaps.',
      },
      {
        file: 'test/time/dates.test.ts',
        test: /^Duration refuses "(P-1D|1 m|1 ms)"$/,
        reason: 'A lifted refusal: java.time and Go print durations so.',
      },
      {
        file: 'test/time/instant.test.ts',
        test: /fromEpochSeconds\(1\.5\)|08:49:37 EST/,
        reason: 'Lifted refusals: a fraction of a second, and a zone name of e-mail dates.',
      },
      {
        file: 'test/time/zones.test.ts',
        test: /paris\.startOf\("days"\)/,
        reason: 'A lifted refusal: a unit may be plural.',
      },
      {
        file: 'test/typeorm/typeorm.test.ts',
        test: /does not drop an embedded value that comes in a plain object$/,
        reason: 'A lifted refusal: such a value is now stored.',
      },
      {
        file: 'test/value/kit.test.ts',
        test: /gives skus\.1:type \| skus:maxLength$|all of 100,000 problems/,
        reason: 'Listing every issue of a large body exhausted memory, so 0.2.0 stops early.',
      },
    ],
  },
];
