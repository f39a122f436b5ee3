// The inputs of amounts and percentages.
import type { Descriptor, TypedByLocale } from '../../core/descriptor.js';
import { CentimeError, worded } from '../../core/errors.js';
import { show } from '../../core/show.js';
import type { Value, ValueType } from '../../core/value.js';
import { type Control, firstReadBack } from './control.js';
import { spellingsOf } from './numbers.js';
import type { Settings } from './settings.js';

type Currency = Settings['currencies'][number];
type Reader = TypedByLocale<Value, unknown>;

interface Amount extends Value {
  readonly amount: string;
  readonly currency: Currency;
}

/** The text form of an exact amount that no decimal can spell, such as "USD 10/3". */
const FRACTION = /^(\w+) (-?\d+\/\d+)$/;
const BARE_NUMBER = /^[\p{Nd}\s.,'+-]*$/u;
const PERCENT_SIGN = /[%٪﹪％]/;

/** With a `fixed` currency the input holds the number alone. Otherwise its text names the currency too. */
export function amountControl(
  type: ValueType,
  typed: Reader,
  fixed: Descriptor['currency'],
  settings: Settings,
): Control<Amount> {
  const { locale, decimalMark, currencies } = settings;
  const readIn = (currency: Currency | undefined, text: string): Value => {
    const [, code, fraction] = FRACTION.exec(text) ?? [];
    if (fraction) return type.fromJSON({ amount: fraction, currency: code }, { currencies });
    if (!currency && BARE_NUMBER.test(text)) throw namesNoCurrency(text);
    const options = { locale, decimalMark, currency };
    return typed.read(text, options);
  };
  const write = (value: Amount): string => {
    const { amount, currency } = value;
    if (amount.includes('/')) return String(value);
    const texts = spellingsOf(amount, settings).map((number) => (fixed ? number : `${number} ${currency.code}`));
    return firstReadBack(texts, (text) => value.equals(readIn(currency, text)));
  };
  const example = { amount: fixed?.digits === 0 ? '1234' : '1234.5', currency: fixed?.code ?? 'EUR' };
  return {
    read: (text) => readIn(fixed ?? currencyNamedIn(text, currencies), text.trim()),
    readNumber(amount) {
      if (!fixed) throw namesNoCurrency(amount);
      return type.fromJSON({ amount, currency: fixed.code });
    },
    write,
    example: () => write(type.fromJSON(example) as Amount),
  };
}

/** The one of the caller's own currencies whose code is in the text. */
function currencyNamedIn(text: string, currencies: readonly Currency[]): Currency | undefined {
  return currencies.find(({ code }) => new RegExp(`(?<![a-z])${code}(?![a-z])`, 'i').test(text));
}

function namesNoCurrency(input: unknown): CentimeError {
  const message = `${show(input)} names no currency. For a field in one currency, use a type such as Money.in("EUR").`;
  return worded(new CentimeError('AMBIGUOUS_INPUT', message), 'must name its currency');
}

/** The sign may be left out, since a form often prints it beside the input: "5" is 5%. */
export function percentControl(type: ValueType, typed: Reader, settings: Settings): Control<Value> {
  const options = { locale: settings.locale, decimalMark: settings.decimalMark };
  const read = (text: string): Value => typed.read(PERCENT_SIGN.test(text) ? text : `${text}%`, options);
  const write = (value: Value): string =>
    firstReadBack(spellingsOf(String(value).replace('%', ''), settings), (text) => value.equals(read(text)));
  return {
    read,
    readNumber: (number) => type.fromJSON(`${number}%`),
    write,
    example: () => write(type.fromJSON('12.5%')),
  };
}
