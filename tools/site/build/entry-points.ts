export interface EntryPoint {
  /** What users import. */
  readonly name: string;
  readonly summary: string;
}

const IN_ROOT = 'All of it is in `centime` and `centime/lite` too.';

/** The entry points in the order of the reference, by their folders in src. */
export const ENTRY_POINTS: Record<string, EntryPoint> = {
  core: { name: 'centime', summary: 'Errors, and the types that all values share.' },
  money: { name: 'centime/money', summary: `Amounts, prices, percentages and exchange rates.\n\n${IN_ROOT}` },
  time: { name: 'centime/time', summary: `Dates, moments, durations, intervals and expiry.\n\n${IN_ROOT}` },
  billing: { name: 'centime/billing', summary: `Invoices, subscriptions, tiered prices and fees.\n\n${IN_ROOT}` },
  value: { name: 'centime/value', summary: `Value types of your own, and their columns.\n\n${IN_ROOT}` },
  common: { name: 'centime/common', summary: 'Ready-made values, such as an e-mail address.' },
  'adapters/form': { name: 'centime/form', summary: 'Values from what people type into a form, and back.' },
  'adapters/fn': {
    name: 'centime/fn',
    summary: 'Functions on stored amounts and times, for pages that must stay small.',
  },
  'adapters/pattern': { name: 'centime/pattern', summary: 'Dates in a fixed layout, such as `dd.MM.yyyy`.' },
  'adapters/zod': { name: 'centime/zod', summary: 'Values in Zod schemas.' },
  'adapters/zod-mini': { name: 'centime/zod-mini', summary: 'Values in Zod Mini schemas.' },
  'adapters/drizzle': { name: 'centime/drizzle', summary: 'Values as Drizzle columns.' },
  'adapters/typeorm': { name: 'centime/typeorm', summary: 'Values as TypeORM columns.' },
  'adapters/mongoose': { name: 'centime/mongoose', summary: 'Values as Mongoose paths.' },
  'adapters/nestjs': { name: 'centime/nestjs', summary: 'Values in the requests and responses of NestJS.' },
  'adapters/testing': { name: 'centime/testing', summary: 'A clock for tests, and fast-check arbitraries.' },
  'adapters/eslint': { name: 'centime/eslint', summary: 'Lint rules for mistakes that the compiler cannot see.' },
};
