// What `npm run test:mutants -- <name>` mutates, and the tests that are about it.
// `runs` is the number of cases for each property, where a test needs more than the usual few.

const MONEY_TEXT_TESTS = [
  'test/money/locale/**',
  'test/money/{advice,format,parse-locale,round-trip,wording}.test.ts',
  'test/value/parse-column.test.ts',
];

export const FOLDERS = {
  core: {
    sources: [
      'src/core/rounding.ts',
      'src/money/arithmetic/*.ts',
      'src/time/zone/{zone,wall-clock,zoned-arithmetic}.ts',
      'src/time/time-point.ts',
      'src/billing/billing-cycle.ts',
    ],
    tests: [
      'test/money/{money,laws,allocation*,options}.test.ts',
      'test/time/{against-temporal,zones,zone-*,zoned-date-time,interval}.test.ts',
      'test/stored-forms.test.ts',
      'test/billing/{billing-cycle,proration,json-schemas}.test.ts',
    ],
  },
  billing: { sources: ['src/billing/*.ts', 'src/billing/internal/**'], tests: ['test/billing/*.test.ts'] },
  'billing/tiers': { sources: ['src/billing/tiers/**'], tests: ['test/billing/{tier*,json-schemas}.test.ts'] },
  'billing/invoice': { sources: ['src/billing/invoice/**'], tests: ['test/billing/{invoice,refund}/**'] },
  'billing/refund': { sources: ['src/billing/refund/**'], tests: ['test/billing/{invoice,refund}/**'] },
  'billing/subscription': { sources: ['src/billing/subscription/**'], tests: ['test/billing/subscription/**'] },
  'adapters/pattern': { sources: ['src/adapters/pattern/**'], tests: ['test/pattern/**'] },
  'money/locale': { sources: ['src/money/locale/**'], tests: MONEY_TEXT_TESTS },
  'time/text': {
    sources: ['src/time/text/**'],
    tests: [
      'test/time/text/**',
      'test/time/{duration,instant,interval,expiry,options,plain-*,zoned-date-time}.test.ts',
    ],
    runs: 100,
  },
  'time/reading': { sources: ['src/time/reading/**'], tests: ['test/time/reading/**'] },
};
