export { type Attempt, attempt, CentimeError, type ErrorCode } from '../../core/errors.js';
export type { MoneyJSON } from '../../money/currency/amount-forms.js';
export { compare, discountedBy, minus, percent, plus, split, sum, times } from './arithmetic.js';
export { formatMoney, parseMoney } from './money-text.js';
export type { CurrenciesOptions, MoneyInput, StoredMoney } from './stored-money.js';
export { formatDate, formatDuration, formatRelative, type FormatRelativeOptions, remaining } from './time.js';
export type { MomentInput, NowInput, TimeInput } from './time-input.js';
