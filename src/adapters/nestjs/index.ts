export { type Attempt, attempt, CentimeError, type ErrorCode } from '../../core/errors.js';
export { enableValues } from './enable-values.js';
