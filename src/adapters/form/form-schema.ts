import type { Issue } from '../../core/schema.js';
import { expected } from '../../core/show.js';
import type { ValueType } from '../../core/value.js';
import { isValueType } from '../../value/defined.js';
import type { InstanceOf } from '../../value/fields.js';
import type { FormValues } from './form-values.js';
import { layoutOf } from './layout.js';
import { Sent } from './sent.js';
import { type FormOptions, readSettings } from './settings.js';
import { Submission } from './submission.js';

/** A synchronous Standard Schema v1 that reads what a form sends. */
export interface FormSchema<T> {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    /** Takes FormData, URLSearchParams or an object. For a type that is not a record, it takes the one text. */
    readonly validate: (
      form: unknown,
    ) => { readonly value: T; readonly issues?: undefined } | { readonly issues: readonly Issue[] };
    readonly types?: { readonly input: FormValues<T>; readonly output: T } | undefined;
  };
}

/**
 * A Standard Schema from what a form sends to a value. Numbers are read as the locale writes them, and dates as HTML's
 * inputs send them or as people type them. A blank is a missing field, and a name that is no field's is ignored. An
 * issue's path is the input's name, and its `params.example` shows how to write such a text.
 *
 * @example
 * import { formSchema } from 'centime/form';
 * const Tip = defineRecord('Tip', { amount: Money.in('EUR') });
 * const result = formSchema(Tip, { locale: 'de-DE' })['~standard'].validate({ amount: '1.250' });
 * result.issues ?? result.value.amount; // EUR 1250.00
 * @throws `INVALID_ARGUMENT` for a field that no input can hold, such as an Invoice.
 */
export function formSchema<Type extends ValueType<unknown>>(
  type: Type,
  options: FormOptions,
): FormSchema<InstanceOf<Type>> {
  if (!isValueType(type)) throw expected('a record or another value type', type);
  const layout = layoutOf(type, readSettings(options));
  const validate: FormSchema<InstanceOf<Type>>['~standard']['validate'] = (form) => {
    const submission = new Submission();
    const whole = submission.read(layout, Sent.of(form), []);
    const result = type.schema['~standard'].validate(whole.data);
    if (!result.issues && submission.refused.length === 0) return { value: result.value as InstanceOf<Type> };
    return { issues: submission.issues(whole, result.issues ?? []) };
  };
  return Object.freeze({ '~standard': Object.freeze({ version: 1, vendor: 'centime', validate }) });
}
