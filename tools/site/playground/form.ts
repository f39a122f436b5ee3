// What the panels share to read their forms.
import { formSchema } from 'centime/form';
import {
  attempt,
  defineScalar,
  type InstanceOf,
  type Issue,
  issuesOf,
  ValidationError,
  type ValueType,
} from 'centime/lite';

export class Quantity extends defineScalar('Quantity', { type: 'number', example: 3 }) {}

/** @throws A `ValidationError` with an issue for each control that is refused, under the control's name. */
export function readForm<Type extends ValueType<unknown>>(type: Type, texts: object): InstanceOf<Type> {
  const result = formSchema(type, { locale: 'en-US' })['~standard'].validate(texts);
  if (result.issues) throw new ValidationError('form', result.issues);
  return result.value;
}

/** Runs a step, and blames a control if Centime refuses it. `controlOf` names the control behind an argument's path. */
export function blaming<T>(controlOf: (path: Issue['path']) => string | undefined, step: () => T): T {
  const result = attempt(step);
  if (result.ok) return result.value;
  const [issue] = issuesOf(result.error);
  const name = issue && controlOf(issue.path);
  if (name) throw new ValidationError('form', [{ ...issue, path: name.split('.') }]);
  throw issue?.cause ?? result.error;
}

/** The choices of a select whose values are their own labels. */
export function choicesOf(values: readonly string[]): Record<string, string> {
  return Object.fromEntries(values.map((value) => [value, value]));
}

export const CURRENCIES = choicesOf(['EUR', 'USD', 'GBP', 'CAD', 'CHF', 'BRL', 'INR', 'JPY', 'KWD']);

/** The first few differ the most, so that a small screen shows some variety. */
export const LOCALES = [
  'en-US',
  'de-DE',
  'en-GB',
  'fr-FR',
  'de-CH',
  'ja-JP',
  'es-ES',
  'es-MX',
  'pt-BR',
  'en-IN',
  'en-CA',
  'fr-CA',
  'sv-SE',
  'pl-PL',
  'tr-TR',
  'ru-RU',
  'ar-EG',
  'hi-IN',
  'th-TH',
  'zh-CN',
];
