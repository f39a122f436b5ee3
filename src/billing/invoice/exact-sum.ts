import { order } from '../../core/order.js';
import { divideAndRound, type RoundingMode } from '../../core/rounding.js';
import { type Fraction, greatestCommonDivisor } from '../../money/base/fraction.js';

/** Denominators below this are brought to a common one at once. Everyday rates and quantities stay far below it. */
const SHORT = 0x1_0000_0000_0000_0000_0000_0000_0000_0000n;

/** The binary places of an estimate: at first, and at most, which is more than the longest tax rates need. */
const FIRST_PLACES = 128n;
const MOST_PLACES = 16_384n;

/**
 * A running sum of fractions, with no limit on its digits.
 *
 * A common denominator of many different terms is as long as all of them together, so keeping one would make each step
 * slower than the last. Long terms therefore wait beside an estimate of the sum, and are added up only when the
 * estimate is too rough to decide an answer. Every answer is exact.
 */
export class ExactSum {
  private numerator: bigint = 0n;
  private denominator: bigint = 1n;
  private waiting: Fraction[] = [];
  /** While terms wait, the whole sum times two to the power of `places`. Each term makes it less than 1 off. */
  private estimate: bigint = 0n;
  private places: bigint = FIRST_PLACES;

  /** The denominator must be positive. */
  add(numerator: bigint, denominator: bigint): void {
    if (this.waiting.length === 0) {
      if (denominator === this.denominator) {
        this.numerator += numerator;
        return;
      }
      if (denominator < SHORT && this.denominator < SHORT) return this.addShort(numerator, denominator);
      this.estimate = (this.numerator << this.places) / this.denominator;
    }
    this.waiting.push({ numerator, denominator });
    this.estimate += (numerator << this.places) / denominator;
  }

  round(rounding: RoundingMode): bigint {
    return this.decide((numerator, denominator) => divideAndRound(numerator, denominator, rounding));
  }

  /** Asks for a whole number that only rises with the sum, or only falls with it, such as a rounded share of it. */
  decide(answer: (numerator: bigint, denominator: bigint) => bigint): bigint {
    if (this.waiting.length > 0) {
      const error = BigInt(this.waiting.length + 1);
      const scale = 1n << this.places;
      const least = answer(this.estimate - error, scale);
      if (least === answer(this.estimate + error, scale)) return least;
      this.addWaiting();
      if (this.denominator >= SHORT && this.places < MOST_PLACES) this.places *= 2n;
    }
    return answer(this.numerator, this.denominator);
  }

  /** The sum, which need not be in lowest terms. */
  toFraction(): Fraction {
    if (this.waiting.length > 0) this.addWaiting();
    return { numerator: this.numerator, denominator: this.denominator };
  }

  private addShort(numerator: bigint, denominator: bigint): void {
    const widening = denominator / greatestCommonDivisor(this.denominator, denominator);
    this.denominator *= widening;
    this.numerator = this.numerator * widening + numerator * (this.denominator / denominator);
  }

  private addWaiting(): void {
    const { numerator, denominator } = this;
    const sum = addFractions({ numerator, denominator }, sumOfFractions(oneForEachDenominator(this.waiting)));
    // What no estimate can round is a whole or a half, and those can be written short again.
    const isHalves = (2n * sum.numerator) % sum.denominator === 0n;
    this.numerator = isHalves ? (2n * sum.numerator) / sum.denominator : sum.numerator;
    this.denominator = isHalves ? 2n : sum.denominator;
    this.waiting = [];
  }
}

/** Adds up each half of the list first, so that few of the products are long. */
function sumOfFractions(terms: readonly Fraction[]): Fraction {
  if (terms.length === 1) return terms[0] as Fraction;
  const middle = Math.floor(terms.length / 2);
  return addFractions(sumOfFractions(terms.slice(0, middle)), sumOfFractions(terms.slice(middle)));
}

function oneForEachDenominator(terms: Fraction[]): Fraction[] {
  const sums: Fraction[] = [];
  for (const term of terms.sort((a, b) => order(a.denominator, b.denominator))) {
    sums.push(sums.at(-1)?.denominator === term.denominator ? addFractions(sums.pop() as Fraction, term) : term);
  }
  return sums;
}

/** Keeps the first denominator where it can, so that terms which recur do not lengthen a sum. */
function addFractions(a: Fraction, b: Fraction): Fraction {
  if (a.denominator % b.denominator === 0n) {
    return { numerator: a.numerator + b.numerator * (a.denominator / b.denominator), denominator: a.denominator };
  }
  return {
    numerator: a.numerator * b.denominator + b.numerator * a.denominator,
    denominator: a.denominator * b.denominator,
  };
}
