import { defineEnum, defineRecord, defineScalar, integer } from 'centime';
import { formSchema } from 'centime/form';

export const Flag = defineScalar('Flag', { type: 'boolean' });
export const Weight = defineScalar('Weight', { type: 'number' });
export const Count = defineScalar('Count', { type: 'number', rules: [integer()] });
export const Note = defineScalar('Note', { type: 'string' });
export const Size = defineEnum('Size', { Small: 's', Large: 'l' });

export function submit(type, form, options = {}) {
  return formSchema(type, { locale: 'de-DE', ...options })['~standard'].validate(form);
}

/** The JSON of a record with these fields, or each issue as its path and its code. */
export function outcome(fields, form, options) {
  const sent = typeof form === 'string' ? new URLSearchParams(form) : form;
  const { value, issues } = submit(defineRecord('Form', fields), sent, options);
  return issues ? issues.map(({ path, code }) => `${path.join('.')} ${code}`) : value.toJSON();
}

/** What one input is read as, or the code of its issue. */
export function read(field, sent, options) {
  const { value, issues } = submit(defineRecord('Form', { field }), { field: sent }, options);
  return issues ? issues[0].code : String(value.field);
}
