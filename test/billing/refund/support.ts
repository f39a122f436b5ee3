import { eur, figures } from '../invoice/support.js';

export const units = (reference, quantity) => ({ lines: [{ line: reference, quantity }] });
export const whole = (...references) => ({ lines: references.map((reference) => ({ line: reference })) });
export const amount = (figure) => ({ amount: eur(figure) });
/** Makes the refunds one after the other. */
export const notesOf = (made, ...refunds) =>
  refunds.reduce((after, what) => [...after, made.refund({ ...what, after })], []);
export const refunded = (...args) => notesOf(...args).map(figures);
export const grosses = (...args) => notesOf(...args).map(({ gross }) => gross.amount);
