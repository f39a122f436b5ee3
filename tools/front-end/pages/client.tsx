// What the browser runs. A test calls these through the global `client`.
import { attempt, Money } from 'centime/lite';
import { useEffect } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { locale } from '../.examples/locale';
import { checkout } from './checkout';

/** Hydrates the server's HTML, and gives the errors that React reports. */
export function hydrate() {
  return new Promise((resolve) => {
    const errors: string[] = [];
    function Page() {
      useEffect(() => void setTimeout(resolve, 0, errors), []);
      return checkout;
    }
    hydrateRoot(document.querySelector('main'), <Page />, { onRecoverableError: (error) => errors.push(`${error}`) });
  });
}

export function formatPrice() {
  const price = Money.of('19.99', 'EUR');
  return { withList: price.format(locale), worksAlone: attempt(() => price.format(navigator.language)).ok };
}
