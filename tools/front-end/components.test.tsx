// @vitest-environment happy-dom
import { act, cleanup, render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { Expiry, Instant, Money } from 'centime/lite';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { AmountField } from './.examples/amount-field';
import { Countdown } from './.examples/countdown';
import { Tip, TipForm } from './.examples/tip-form';

vi.hoisted(() => Object.defineProperty(navigator, 'languages', { value: ['de-DE', 'de'] }));

afterEach(() => {
  cleanup();
  vi.useRealTimers();
});

const input = () => screen.getByRole<HTMLInputElement>('textbox');

describe('the amount field, in German', () => {
  it('reports an amount as it is typed, and formats it only on blur', async () => {
    const onAmount = vi.fn();
    render(<AmountField onAmount={onAmount} />);
    await userEvent.type(input(), '1.250');
    expect(onAmount).toHaveBeenLastCalledWith({ amount: '1250.00', currency: 'EUR' });
    expect(input().value).toBe('1.250');
    await userEvent.tab();
    expect(input().value).toBe('1.250,00\u00a0€');
  });

  it('reads its own text when that is edited', async () => {
    const onAmount = vi.fn();
    render(<AmountField onAmount={onAmount} />);
    await userEvent.type(input(), '12,5{Tab}');
    await userEvent.type(input(), '{Home}3');
    expect(onAmount).toHaveBeenLastCalledWith({ amount: '312.50', currency: 'EUR' });
  });

  it('reports null for text that it cannot read, and leaves the text', async () => {
    const onAmount = vi.fn();
    render(<AmountField onAmount={onAmount} />);
    await userEvent.type(input(), '12.50{Tab}');
    expect(onAmount).toHaveBeenLastCalledWith(null);
    expect(input().value).toBe('12.50');
  });
});

describe('react-hook-form, in German', () => {
  const tip = Tip.of({ amount: Money.of('2.5', 'EUR') });

  async function submit(text) {
    const onTip = vi.fn();
    render(<TipForm tip={tip} onTip={onTip} />);
    await userEvent.clear(input());
    await userEvent.type(input(), `${text}{Enter}`);
    return onTip;
  }

  it('starts with the amount as the locale writes it', () => {
    render(<TipForm tip={tip} onTip={vi.fn()} />);
    expect(input().value).toBe('2,50');
  });

  it.each([
    ['1.250', 'EUR 1250.00'],
    ['12,50', 'EUR 12.50'],
  ])('submits %s as %s', async (text, amount) => {
    const onTip = await submit(text);
    expect(String(onTip.mock.lastCall?.[0].amount)).toBe(amount);
  });

  it.each([
    [' ', 'is required'],
    ['12.50', 'can be read in several ways'],
  ])('shows an error at the input for "%s", and does not submit', async (text, message) => {
    const onTip = await submit(text);
    expect(screen.getByRole('alert').textContent).toBe(message);
    expect(onTip).not.toHaveBeenCalled();
  });
});

it('counts down by the second, and stops at zero', () => {
  vi.useFakeTimers({ now: Date.parse('2025-03-01T12:00:03.174Z') });
  const hold = Expiry.after(Instant.parse('2025-03-01T12:00Z'), 'PT15M');
  const { container } = render(<Countdown hold={hold} renderedAt={Instant.now()} locale="en-US" />);
  expect(container.innerHTML).toBe('<span title="in 15 minutes">14:56</span>');
  act(() => vi.advanceTimersByTime(1000));
  expect(container.textContent).toBe('14:55');
  act(() => vi.advanceTimersByTime(20 * 60_000));
  expect(container.innerHTML).toBe('<span title="5 minutes ago">00:00</span>');
});
