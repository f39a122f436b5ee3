// From before the first import to a formatted expiry and amount. Each program is the source of a module, and sets `text`.
export const newProcess = {
  name: 'New process, on lite',
  programs: {
    Centime: `
      const { Expiry, Instant, Money } = await import('centime/lite');
      const { expiresAt } = Expiry.after(Instant.parse('2025-01-31T08:00:00Z').inZone('Europe/Paris'), 'P1M');
      text = expiresAt.format('fr-FR') + ' ' + Money.of('19.99', 'EUR').times(3).format('fr-FR');`,
    'Luxon and dinero.js': `
      const [{ DateTime }, { dinero, EUR, multiply, toDecimal }] = await Promise.all([import('luxon'), import('dinero.js')]);
      const end = DateTime.fromISO('2025-01-31T08:00:00Z', { zone: 'Europe/Paris', locale: 'fr-FR' }).plus({ months: 1 });
      const euros = new Intl.NumberFormat('fr-FR', { style: 'currency', currency: 'EUR' });
      const amount = toDecimal(multiply(dinero({ amount: 1999, currency: EUR }), 3));
      text = end.toLocaleString({ dateStyle: 'medium', timeStyle: 'short' }) + ' ' + euros.format(amount);`,
  },
};
