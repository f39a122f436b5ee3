// The price and the quantity that a line holds, from each of the ways in which it can be priced.
import { tagOf } from '../../core/brand.js';
import { invalidArgument, worded } from '../../core/errors.js';
import type { Rounding } from '../../core/rounding.js';
import { expected } from '../../core/show.js';
import {
  abs,
  canonicalDecimal,
  type Numeric,
  readNumeric,
  type Scaled,
  tenTo,
  writeDecimal,
} from '../../money/base/numeric.js';
import type { MoneyJSON } from '../../money/currency/amount-forms.js';
import { type Currency, requireSameCurrency } from '../../money/currency/currency.js';
import { minorIn, Money } from '../../money/money.js';
import { type Price, priceOf, readPrice } from '../../money/price.js';
import { readChargedAmount } from '../internal/amounts.js';
import { errorAt, inField } from '../internal/field-errors.js';
import type { TieredPrice } from '../tiers/tiered-price.js';

export interface Pricing {
  readonly price: Price;
  readonly quantity: string;
  readonly per: string;
}

export interface PricingInput {
  readonly price?: Price | Money | TieredPrice;
  readonly amount?: Money | MoneyJSON;
  readonly quantity?: Numeric;
  readonly per?: Numeric | undefined;
}

export function readPricing(line: PricingInput, currency: Currency, rounding: Rounding): Pricing {
  const { price, per } = line;
  const quantity = readSignedQuantity(line);
  const isMoney = Money.is(price);
  if (!isMoney && isTiered(price)) {
    if (per === undefined) return priceTiers(price, quantity, currency, rounding);
    const error = invalidArgument('A TieredPrice takes no per. To bill in packages, give its tiers a packageSize.');
    throw errorAt(['per'], worded(error, 'cannot be combined with tiers'));
  }
  const isCredit = isMoney && price.isNegative();
  return {
    price: inField('price', () => readUnitPrice(price, currency)),
    quantity: writeDecimal(isCredit ? -quantity.units : quantity.units, quantity.scale),
    per: per === undefined ? '1' : inField('per', () => canonicalDecimal(per)),
  };
}

/** Prices what a subscription charges. A charge for no units becomes one unit. */
export function priceCharge(charge: PricingInput, currency: Currency): Pricing {
  const { minor } = inField('amount', () => readChargedAmount(charge.amount, currency));
  const { units, scale } = readSignedQuantity(charge);
  return priceTotal(minor, { units: units === 0n ? 1n : abs(units), scale }, currency);
}

function readSignedQuantity({ quantity }: PricingInput): Scaled {
  if (quantity === undefined) throw errorAt(['quantity'], worded(expected('a quantity', quantity), 'is required'));
  return inField('quantity', () => readNumeric(quantity));
}

function readUnitPrice(input: Price | Money | undefined, currency: Currency): Price {
  if (Money.is(input)) return priceOfMinor(abs(minorIn(currency, input)), currency);
  const price = readPrice(input as Price);
  requireSameCurrency(currency, price.currency);
  return price;
}

/** Asks for the tag, so that a program without tiers does not bundle their class. */
function isTiered(price: unknown): price is TieredPrice {
  return tagOf(price) === 'centime.TieredPrice';
}

/** A negative quantity credits what that many units cost. A flat fee for no units becomes one unit. */
function priceTiers(price: TieredPrice, { units, scale }: Scaled, currency: Currency, rounding: Rounding): Pricing {
  const total = inField('price', () => price.as(currency).total(writeDecimal(abs(units), scale), { rounding }).minor);
  if (total === 0n) return { price: priceOfMinor(0n, currency), quantity: writeDecimal(units, scale), per: '1' };
  return priceTotal(units < 0n ? -total : total, { units: units === 0n ? 1n : abs(units), scale }, currency);
}

/**
 * Comes to exactly a total and keeps its count of units, so that they can be refunded one by one. The price is for one
 * unit where the total divides evenly, and otherwise for all of them.
 */
function priceTotal(minor: bigint, { units, scale }: Scaled, currency: Currency): Pricing {
  const scaledTotal = abs(minor) * tenTo(scale);
  const dividesEvenly = scaledTotal % units === 0n;
  return {
    price: priceOfMinor(dividesEvenly ? scaledTotal / units : abs(minor), currency),
    quantity: writeDecimal(minor < 0n ? -units : units, scale),
    per: dividesEvenly ? '1' : writeDecimal(units, scale),
  };
}

function priceOfMinor(minor: bigint, currency: Currency): Price {
  return priceOf({ units: minor, scale: currency.digits }, currency);
}
