// @vitest-environment happy-dom
// Each library is also run without its recipe, to show that it needs one.
import { configureStore } from '@reduxjs/toolkit';
import { QueryClient } from '@tanstack/react-query';
import { Money } from 'centime/lite';
import { createInstance } from 'i18next';
import { expect, it, onTestFinished, vi } from 'vitest';
import { create } from 'zustand';
import { persist } from 'zustand/middleware';
import { cart } from './.examples/cart-slice';
import { addMoneyFormatter } from './.examples/money-formatter';
import { queryClient } from './.examples/query-client';

const eur = (amount) => Money.of(amount, 'EUR');

it('gives Zustand its amounts back after a reload', async () => {
  async function loadPage() {
    vi.resetModules();
    const { useCart } = await import('./.examples/cart-store');
    return { useCart, useBare: create(persist(() => ({ total: eur('0') }), { name: 'bare' })) };
  }
  for (const store of Object.values(await loadPage())) store.setState({ total: eur('19.99') });

  const { useCart, useBare } = await loadPage();
  expect(String(useCart.getState().total.times(3))).toBe('EUR 59.97');
  expect(useBare.getState().total.times).toBeUndefined();
});

it('adds amounts in Redux without a warning', () => {
  const warn = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const store = configureStore({ reducer: cart.reducer });
  for (const amount of ['0.10', '0.20']) store.dispatch(cart.actions.added(eur(amount).toJSON()));
  expect(store.getState()).toEqual({ total: { amount: '0.30', currency: 'EUR' } });
  expect(warn).not.toHaveBeenCalled();

  store.dispatch({ type: 'bare', payload: eur('1') });
  expect(warn.mock.lastCall?.[0]).toContain('non-serializable');
});

it('keeps the data of a query while a refetch gives equal values', async () => {
  async function refetch(client, amount) {
    await client.fetchQuery({ queryKey: ['cart'], queryFn: () => ({ lines: [{ price: eur(amount) }] }) });
    return client.getQueryData(['cart']);
  }
  const first = await refetch(queryClient, '5');
  expect(await refetch(queryClient, '5.00')).toBe(first);
  expect(String((await refetch(queryClient, '6')).lines[0].price)).toBe('EUR 6.00');

  const bare = new QueryClient();
  expect(await refetch(bare, '5')).not.toBe(await refetch(bare, '5'));
});

it('formats an amount in the language of a translation', async () => {
  const i18next = createInstance();
  const translation = { sum: 'Summe: {{total, money}}', bare: 'Summe: {{total}}' };
  await i18next.init({ lng: 'de', resources: { de: { translation } } });
  addMoneyFormatter(i18next);
  const total = eur('19.99');
  expect(i18next.t('sum', { total })).toBe('Summe: 19,99\u00a0€');
  expect(i18next.t('sum', { total: total.toJSON() })).toBe('Summe: 19,99\u00a0€');
  expect(i18next.t('bare', { total })).toBe('Summe: EUR 19.99');
});
