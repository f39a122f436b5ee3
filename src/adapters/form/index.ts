export { type Attempt, attempt, CentimeError, type ErrorCode } from '../../core/errors.js';
export { type FormSchema, formSchema } from './form-schema.js';
export { type FormValues, formValues } from './form-values.js';
export type { FormOptions } from './settings.js';
