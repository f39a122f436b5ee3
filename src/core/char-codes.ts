// The codes of the characters that the scanners and writers of text compare.
export const SPACE = 0x20;
export const PLUS = 0x2b;
export const COMMA = 0x2c;
export const MINUS = 0x2d;
export const POINT = 0x2e;
export const ZERO = 0x30;
export const NINE = 0x39;
export const COLON = 0x3a;
export const LETTER_T = 0x54;
export const LETTER_Z = 0x5a;
/** What a small ASCII letter's code is above its capital's. */
export const CAPITAL_TO_SMALL = 0x20;

/** Whether a character code is that of an ASCII digit. */
export function isDigitCode(code: number): boolean {
  return code >= ZERO && code <= NINE;
}
