// Works out which inputs a type has, and refuses a type that a form cannot hold.
import { descriptorOf } from '../../core/descriptor.js';
import { type CentimeError, invalidArgument } from '../../core/errors.js';
import { jsonSchemaOf } from '../../core/schema.js';
import { show } from '../../core/show.js';
import type { ValueType } from '../../core/value.js';
import { type Field, isList, isOptional } from '../../value/fields.js';
import type { RecordFields } from '../../value/record.js';
import type { StandardSchema } from '../../value/standard-schema.js';
import type { Control } from './control.js';
import { type Takes, takesAsNothing, takesOf, takesOfForeign, wrapsTypedValue } from './foreign.js';
import { amountControl, percentControl } from './money-controls.js';
import { numberControl } from './numbers.js';
import { CHECKBOX, choiceControl, SECRET, storedTextControl, textControl } from './plain-controls.js';
import { NAME_MARKS } from './sent.js';
import type { Settings } from './settings.js';
import { momentControl, timeControl } from './time-controls.js';

export interface InputLayout {
  readonly kind: 'input';
  readonly control: Control;
}

export interface GroupLayout {
  readonly kind: 'group';
  readonly fields: ReadonlyMap<string, Layout>;
}

export interface ListLayout {
  readonly kind: 'list';
  readonly item: Layout;
  readonly maxLength: number;
}

/** The inputs of a field. */
export type Layout = (InputLayout | GroupLayout | ListLayout) & { readonly isOptional?: true };

/** The names of the fields that lead to one, without the indices of lists. */
type Place = readonly string[];

const WHOLE_EXAMPLE = 12;
const DECIMAL_EXAMPLE = 12.5;

/** @throws `INVALID_ARGUMENT` for a field that no input can hold, or a name in `numberInputs` that is not a number's. */
export function layoutOf(type: ValueType<unknown>, settings: Settings): Layout {
  const layout = layOut(type, [], settings);
  for (const name of settings.numberInputs) {
    if (typeof name === 'string' && controlAt(layout, name.split('.'))?.readNumber) continue;
    const advice = 'Write the whole name with dots, and without indices, as in "lines.price".';
    throw invalidArgument(
      `${show(name)} in numberInputs is not the name of a number, an amount or a percentage. ${advice}`,
    );
  }
  return layout;
}

function controlAt(layout: Layout | undefined, place: Place): Control | undefined {
  if (layout?.kind === 'list') return controlAt(layout.item, place);
  const [key, ...rest] = place;
  if (key === undefined) return layout?.kind === 'input' ? layout.control : undefined;
  return layout?.kind === 'group' ? controlAt(layout.fields.get(key), rest) : undefined;
}

function layOut(field: Field, place: Place, form: Settings): Layout {
  const settings = form.numberInputs.includes(place.join('.')) ? { ...form, decimalMark: '.' as const } : form;
  if ('~standard' in field) return { kind: 'input', control: foreignControl(field, place, settings) };
  if (isOptional(field)) return { ...layOut(field.optional, place, form), isOptional: true };
  if (isList(field)) {
    const item = layOut(field.list, place, form);
    if (item.kind === 'input' && item.control.kind === 'checkbox') {
      throw noInputFor(place, 'a list of booleans, whose unticked boxes would not be sent', 'Use a list of an enum.');
    }
    const maxima = field.rules.filter(({ code }) => code === 'maxLength');
    return {
      kind: 'list',
      item,
      maxLength: Math.min(...maxima.map(({ jsonSchema }) => Number(jsonSchema?.maxLength))),
    };
  }
  if (field.meta.kind !== 'record') return { kind: 'input', control: typeControl(field as ValueType, place, settings) };
  const fields = Object.entries((field as unknown as { fields: RecordFields }).fields).map(([key, inner]) => {
    if (NAME_MARKS.test(key)) throw noInputFor([...place, key], 'named with a dot or a bracket', 'Rename it.');
    return [key, layOut(inner, [...place, key], form)] as const;
  });
  return { kind: 'group', fields: new Map(fields) };
}

function typeControl(type: ValueType, place: Place, settings: Settings): Control {
  const { typed, currency } = descriptorOf(type);
  if (typed?.kind === 'moment') {
    const { timeZone } = settings;
    return timeZone === undefined ? storedTextControl(type, settings) : momentControl(type, typed, timeZone, settings);
  }
  if (typed?.kind === 'amount') return amountControl(type, typed, currency, settings);
  if (typed?.kind === 'percent') return percentControl(type, typed, settings);
  if (typed) return timeControl(type, typed, typed.kind, settings);

  const { kind, name } = type.meta;
  if (kind === 'secret') return SECRET;
  const takes = takesOf(jsonSchemaOf(type));
  if (kind === 'enum') return choiceControl(takes.choices);
  if (kind === 'scalar') return scalarControl(primitiveControl({ ...takes, choices: [] }, settings) as Control);
  if (takes.types.includes('string')) return storedTextControl(type, settings);
  throw noInputFor(
    place,
    `${name}, which has several parts`,
    `Ask for them in a record, and make the ${name} of that.`,
  );
}

/** A scalar is shown as what it wraps. */
function scalarControl(control: Control): Control<{ readonly value: unknown }> {
  return { ...control, write: ({ value }) => control.write(value) };
}

function foreignControl(schema: StandardSchema, place: Place, settings: Settings): Control {
  const takes = takesOfForeign(schema);
  const control = wrapsTypedValue(schema, takes) ? undefined : primitiveControl(takes, settings);
  if (!control) {
    const what = "another library's schema that does not take just text, just a number or just a boolean";
    throw noInputFor(place, what, 'Use a value type, defineRecord, list or optional for it.');
  }
  return takesAsNothing(schema, undefined) || takesAsNothing(schema, null) ? { ...control, whenBlank: null } : control;
}

function primitiveControl({ types, choices, example }: Takes, settings: Settings): Control | undefined {
  if (types.length > 0 && types.every((type) => type === 'boolean')) return CHECKBOX;
  if (choices.length > 0) return choiceControl(choices);
  if (types.every((type) => type === 'string')) return textControl(example);
  if (!types.every((type) => type === 'number' || type === 'integer')) return undefined;
  const usual = types.includes('number') ? DECIMAL_EXAMPLE : WHOLE_EXAMPLE;
  return numberControl(typeof example === 'number' ? example : usual, settings);
}

function noInputFor(place: Place, what: string, advice: string): CentimeError {
  const subject = place.length > 0 ? `The field ${show(place.join('.'))}` : 'The type';
  return invalidArgument(`${subject} does not fit a form: it is ${what}. ${advice}`);
}
