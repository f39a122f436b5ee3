export { type Attempt, attempt, CentimeError, type ErrorCode } from '../../core/errors.js';
export { enableValues, type MongooseLike, type MongooseValues, type ValueField } from './enable-values.js';
