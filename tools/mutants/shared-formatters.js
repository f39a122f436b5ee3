/**
 * Makes `Intl` give the same formatter for the same arguments. A formatter is slow to make and never changes, and each
 * mutant starts without the ones that the library has kept.
 */
export function shareFormatters() {
  for (const name of ['NumberFormat', 'DateTimeFormat', 'DisplayNames', 'PluralRules', 'RelativeTimeFormat']) {
    const formatters = new Map();
    Intl[name] = new Proxy(Intl[name], {
      construct(Formatter, args) {
        const key = JSON.stringify([process.env.TZ, args], (_, value) =>
          isJson(value) ? value : `${typeof value} ${String(value)}`,
        );
        if (!formatters.has(key)) formatters.set(key, new Formatter(...args));
        return formatters.get(key);
      },
    });
  }
}

function isJson(value) {
  return typeof value === 'string' || Array.isArray(value) || value?.constructor === Object;
}
