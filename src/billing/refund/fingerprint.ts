// Ties a credit note to its invoice. Stored notes hold the result, so neither this nor an invoice's text can ever change.

const WORD = 2 ** 32;
// The 64-bit FNV offset basis and prime, as two 32-bit words each.
const BASIS_HIGH = 0xcbf29ce4;
const BASIS_LOW = 0x84222325;
const PRIME_HIGH = 0x100;
const PRIME_LOW = 0x1b3;

/** The 64-bit FNV-1a hash of the text's UTF-16 code units, in hexadecimal. It catches mistakes, not forgery. */
export function fingerprintOf(text: string): string {
  let high = BASIS_HIGH;
  let low = BASIS_LOW;
  for (let index = 0; index < text.length; index++) {
    low = toWord(low ^ text.charCodeAt(index));
    const product = low * PRIME_LOW;
    high = toWord(high * PRIME_LOW + low * PRIME_HIGH + Math.floor(product / WORD));
    low = toWord(product);
  }
  return [high, low].map((word) => word.toString(16).padStart(8, '0')).join('');
}

/** The lowest 32 bits, without a sign. */
function toWord(integer: number): number {
  return integer >>> 0;
}

export function isFingerprint(input: unknown): input is string {
  return typeof input === 'string' && /^[\da-f]{16}$/.test(input);
}
