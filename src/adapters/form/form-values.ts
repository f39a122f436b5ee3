import { expected } from '../../core/show.js';
import { isValue, type Value, type ValueType } from '../../core/value.js';
import { type Layout, layoutOf } from './layout.js';
import { type FormOptions, readSettings } from './settings.js';

/**
 * What the inputs of a value hold: text, a boolean for a checkbox, an object for a record, and an array for a list. An
 * optional list or checkbox that is missing is null.
 */
export type FormValues<T> = [NonNullable<T>] extends [readonly (infer Item)[]]
  ? FormValues<Item>[] | Extract<T, null>
  : [NonNullable<T>] extends [boolean | { toJSON(): boolean }]
    ? boolean | Extract<T, null>
    : [NonNullable<T>] extends [
          {
            readonly [Symbol.toStringTag]: `centime.${'record' | 'refined'}.${string}`;
            toJSON(): infer Json extends object;
          },
        ]
      ? { [Key in keyof Json]: FormValues<NonNullable<T>[Key & keyof NonNullable<T>]> }
      : string;

/**
 * The texts that fill a form with a value, which `formSchema` reads back as an equal one. Dates and times are as HTML's
 * inputs take them. A missing field is blank, and so is a secret, always.
 *
 * @example
 * import { formValues } from 'centime/form';
 * const Tip = defineRecord('Tip', { amount: Money.in('EUR') });
 * formValues(Tip.of({ amount: Money.of('12.5', 'EUR') }), { locale: 'de-DE' }).amount; // 12,50
 * @throws `INVALID_ARGUMENT` for a field that no input can hold, such as an Invoice.
 */
export function formValues<T extends Value>(value: T, options: FormOptions): FormValues<T> {
  if (!isValue(value)) throw expected('a record or another value', value);
  return fill(layoutOf(value.constructor as unknown as ValueType, readSettings(options)), value) as FormValues<T>;
}

function fill(layout: Layout, held: unknown): unknown {
  if (layout.kind === 'group') {
    const fieldOf = (key: string): unknown => (held === null ? null : Reflect.get(held as object, key));
    return Object.fromEntries([...layout.fields].map(([key, field]) => [key, fill(field, fieldOf(key))]));
  }
  if (layout.kind === 'list') {
    if (held === null) return layout.isOptional ? null : [];
    return (held as unknown[]).map((item) => fill(layout.item, item));
  }
  const { control } = layout;
  if (held !== null) return control.write(held);
  if (control.kind !== 'checkbox') return '';
  return layout.isOptional ? null : control.whenBlank;
}
