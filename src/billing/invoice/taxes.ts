// How a line, an allowance or a charge says what it is taxed with.
import { readFields, readFlag } from '../../core/arguments.js';
import { type CentimeError, invalidArgument, outOfRange, worded } from '../../core/errors.js';
import { expected, show } from '../../core/show.js';
import { Percent, type PercentLike } from '../../money/percent.js';
import { readTaxRate } from '../../money/taxed-money.js';
import { errorAt, inField, mapItems, upperLimit } from '../internal/field-errors.js';
import { isGiven, readLabel, readName } from './field-readers.js';

/** One of the `taxes` of a line, an allowance or a charge. */
export interface TaxFields {
  /** Such as `'GST'`. An item has each name only once. */
  readonly name: string;
  readonly rate: PercentLike;
  /** Keeps apart taxes of one name and rate, such as "Z" (zero-rated) and "E" (exempt). */
  readonly category?: string | null | undefined;
  /** The names of earlier taxes in the list. This tax is charged on their amounts too. */
  readonly on?: readonly string[] | undefined;
  /** Whether the customer pays this tax to the state. It is outside `tax` and `gross`, and comes off `due`. */
  readonly withheld?: boolean | undefined;
}

/** A tax as an invoice holds it. */
export interface InvoiceTax {
  readonly name: string;
  readonly rate: Percent;
  readonly category: string | null;
  readonly on: readonly string[];
  readonly withheld: boolean;
}

/** What a held line, allowance or charge is taxed with. */
export interface Taxed {
  /** The one rate. With `taxes`, it is the first of their rates, or 0% if there is none. */
  readonly tax: Percent;
  /** The category that goes with `tax`. */
  readonly taxCategory: string | null;
  /** Null unless the item was given `taxes`. */
  readonly taxes: readonly InvoiceTax[] | null;
}

export interface TaxInput {
  readonly tax?: PercentLike | undefined;
  readonly taxCategory?: string | null | undefined;
  readonly taxes?: Iterable<TaxFields> | null | undefined;
}

export const TAX_KEYS = ['tax', 'taxCategory', 'taxes'] as const;

/** Each tax may be on all the earlier ones, so the work for an item grows with the square of their number. */
const MAX_TAXES = 20;

/** Reads the taxes of one invoice's items. Items that are taxed alike share their objects, which saves memory. */
export class TaxReader {
  private readonly rates: Map<unknown, Percent> = new Map();
  private readonly lists: Map<string, Taxed> = new Map();

  read({ tax, taxCategory, taxes }: TaxInput): Taxed {
    if (!isGiven(taxes)) {
      if (tax === undefined) throw errorAt(['tax'], missingTax());
      return { tax: this.rate('tax', tax), taxCategory: readLabel('taxCategory', taxCategory), taxes: null };
    }
    const taxed = this.list(taxes);
    if (tax === undefined && !isGiven(taxCategory)) return taxed;
    // A held or stored item repeats the rate and category of its first tax.
    if (tax !== undefined && taxCategory === taxed.taxCategory && this.rate('tax', tax).equals(taxed.tax)) return taxed;
    const error = invalidArgument(
      'Give either tax and taxCategory, or taxes, in which each tax has its own rate and category. ' +
        'On an item from another invoice, set those that you do not want to undefined.',
    );
    throw errorAt(['taxes'], worded(error, 'cannot be combined with a single tax'));
  }

  private rate(name: string, input: unknown): Percent {
    const key = Percent.is(input) ? input.toString() : input;
    const rate = this.rates.get(key) ?? inField(name, () => readTaxRate(input));
    this.rates.set(key, rate);
    return rate;
  }

  private list(inputs: Iterable<TaxFields>): Taxed {
    const names: string[] = [];
    const taxes = mapItems('taxes', inputs, (input) => {
      const tax = this.tax(input, names);
      names.push(tax.name);
      return tax;
    });
    const key = keyOfTaxes(taxes);
    const [first] = taxes;
    const taxed = this.lists.get(key) ?? {
      tax: first?.rate ?? Percent.of(0),
      taxCategory: first?.category ?? null,
      taxes,
    };
    this.lists.set(key, taxed);
    return taxed;
  }

  private tax(input: TaxFields, earlier: readonly string[]): InvoiceTax {
    if (earlier.length === MAX_TAXES) {
      const error = outOfRange(`An item can have at most ${MAX_TAXES} taxes.`);
      throw worded(error, `is beyond the limit of ${MAX_TAXES} taxes`, upperLimit(MAX_TAXES));
    }
    const {
      name,
      rate,
      category,
      on = [],
      withheld,
    } = readFields(input, ['name', 'rate', 'category', 'on', 'withheld']);
    if (earlier.includes(name)) {
      const error = invalidArgument(`There is already a tax named ${show(name)}. Give each its own name.`);
      throw errorAt(['name'], worded(error, 'must differ from the names of the other taxes'));
    }
    return Object.freeze({
      name: readName('name', name),
      rate: this.rate('rate', rate),
      category: readLabel('category', category),
      on: inField('on', () => readBase(on, earlier)),
      withheld: inField('withheld', () => readFlag('withheld', withheld)),
    });
  }
}

/** Text that is the same for lists of the same taxes, and for no others. */
function keyOfTaxes(taxes: readonly InvoiceTax[]): string {
  return JSON.stringify(
    taxes.map(({ name, rate, category, on, withheld }) => [name, rate.value, category, on, withheld]),
  );
}

/** Reads `on`, and puts its names in the order of their taxes. */
function readBase(on: readonly string[], earlier: readonly string[]): readonly string[] {
  const list: unknown = on;
  if (!Array.isArray(list)) throw worded(expected('an array of tax names', on), 'must be a list of tax names');
  for (const name of on) {
    if (earlier.includes(name)) continue;
    const advice = earlier.length > 0 ? `Before it come ${earlier.map(show).join(', ')}.` : 'This tax is the first.';
    const error = invalidArgument(`${show(name)} is not the name of an earlier tax in the list. ${advice}`);
    throw worded(error, 'must name only taxes that come earlier', { earlier: [...earlier] });
  }
  const names = earlier.filter((name) => on.includes(name));
  if (names.length < on.length) throw worded(invalidArgument('A tax is named twice.'), 'must name each tax only once');
  return Object.freeze(names);
}

function missingTax(): CentimeError {
  return worded(expected('a rate such as "19%"', undefined, 'For no tax at all, pass taxes: [].'), 'is required');
}
