// What to do with a number that stands where a date was expected.

const UNIX_TIME = /^(?:\d{10}|\d{13})$/;
/** The days from 1927 to 2173, and any fraction of one. */
const EXCEL_SERIAL = /^[1-9]\d{4}(?:[.,]\d+)?$/;

/** The rest of a sentence that starts with the text, if that is a number which counts time. */
export function adviceForNumber(text: string): string | undefined {
  if (UNIX_TIME.test(text)) {
    return 'looks like a Unix time. Pass it as a number to Instant.fromEpochSeconds or fromEpochMilliseconds.';
  }
  return EXCEL_SERIAL.test(text)
    ? "looks like a spreadsheet's serial. Pass it as a number to fromExcelSerial of PlainDate or PlainDateTime."
    : undefined;
}
