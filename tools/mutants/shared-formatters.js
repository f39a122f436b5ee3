// A formatter of Intl is slow to make and never changes, and each mutant starts without those that the library kept.

/** Makes `Intl` give the same formatter for the same arguments. */
export function shareFormatters() {
  for (const name of ['NumberFormat', 'DateTimeFormat', 'DisplayNames', 'PluralRules', 'RelativeTimeFormat']) {
    const made = new Map();
    Intl[name] = new Proxy(Intl[name], {
      construct(Formatter, [locale, options = {}], type) {
        const isSubclass = type.prototype !== Formatter.prototype;
        if (isSubclass) return Reflect.construct(Formatter, [locale, options], type);
        const given = Object.entries(Object.getOwnPropertyDescriptors(options));
        const key = JSON.stringify([process.env.TZ, locale, given]);
        if (!made.has(key)) made.set(key, make(Formatter, locale, options));
        const { formatter, optionsRead } = made.get(key);
        // The library finds a misspelt option by watching which ones Intl reads.
        for (const option of optionsRead) Reflect.get(options, option);
        return formatter;
      },
    });
  }
}

function make(Formatter, locale, options) {
  const optionsRead = [];
  const watched = new Proxy(options, {
    get(target, option) {
      optionsRead.push(option);
      return target[option];
    },
  });
  return { formatter: new Formatter(locale, watched), optionsRead };
}
