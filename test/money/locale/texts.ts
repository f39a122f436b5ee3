import { Money } from 'centime';
import { describe, it } from 'vitest';
import { gives } from '../../support/index.js';

export const at = (locale, currency, options) => ({ locale, currency, ...options });

/** Each row is a label, the text, the options, and the amount or the error. */
export function describeTexts(title, table, type = Money) {
  describe(title, () => {
    it.each(table)('%s: %j', (label, text, options, expected) =>
      gives(label, expected, () => type.parseLocale(text, options)),
    );
  });
}
