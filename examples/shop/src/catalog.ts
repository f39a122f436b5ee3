// What the shop sells, where, and on what terms. The tax rates are examples.
import {
  defineEnum,
  Duration,
  Money,
  PaymentTerms,
  Price,
  type SubscriptionCharge,
  type SubscriptionDiscountFields,
  type TaxFields,
} from 'centime';

/** The shop's days begin and end in this zone. */
export const SHOP_ZONE = 'Europe/Berlin';
/** The page speaks to the shop's staff in this locale. */
export const STAFF_LOCALE = 'en-GB';
export const TRIAL = Duration.of({ days: 14 });
export const TERMS = PaymentTerms.of({ netDays: 10 });
/** The meter of every plan. */
export const EXPORTS = 'exports';
export const PROMOTIONS = new Map<string, SubscriptionDiscountFields>([
  ['WELCOME', { percent: '50%', duration: 'P2M' }],
]);

export class PlanName extends defineEnum('PlanName', { Basic: 'Basic', Pro: 'Pro', Annual: 'Pro Annual' }) {}
export class Market extends defineEnum('Market', { Britain: 'GB', Germany: 'DE', Quebec: 'CA-QC', Japan: 'JP' }) {}

/** The words on an invoice. Centime formats its amounts, dates and rates. */
export type Words = Record<
  | SubscriptionCharge['kind']
  | 'invoice'
  | 'creditNote'
  | 'due'
  | 'quantity'
  | 'exports'
  | 'discount'
  | 'balance'
  | 'toPay'
  | 'net'
  | 'total',
  string
>;

export interface MarketDetails {
  readonly label: string;
  readonly locale: string;
  readonly currency: string;
  /** For one seat and one period, before tax. */
  readonly prices: Record<PlanName['name'], string>;
  /** For one export, before tax. */
  readonly exportPrice: string;
  readonly taxes: readonly TaxFields[];
  readonly words: Words;
}

const MARKETS: Record<Market['name'], MarketDetails> = {
  Britain: {
    label: 'United Kingdom',
    locale: 'en-GB',
    currency: 'GBP',
    prices: { Basic: '7.99', Pro: '19.99', Annual: '199' },
    exportPrice: '0.02',
    taxes: [{ name: 'VAT', rate: '20%' }],
    words: {
      invoice: 'Invoice',
      creditNote: 'Credit note',
      due: 'Due',
      quantity: 'Quantity',
      exports: 'Exports',
      discount: 'Discount',
      balance: 'Credit balance',
      toPay: 'To pay',
      net: 'Net',
      total: 'Total',
      period: 'Subscription',
      proration: 'Rest of the period',
      credit: 'Unused time',
    },
  },
  Germany: {
    label: 'Germany',
    locale: 'de-DE',
    currency: 'EUR',
    prices: { Basic: '9.99', Pro: '24.99', Annual: '249' },
    exportPrice: '0.025',
    taxes: [{ name: 'USt.', rate: '19%' }],
    words: {
      invoice: 'Rechnung',
      creditNote: 'Rechnungskorrektur',
      due: 'Fällig am',
      quantity: 'Menge',
      exports: 'Exporte',
      discount: 'Rabatt',
      balance: 'Guthaben',
      toPay: 'Zu zahlen',
      net: 'Netto',
      total: 'Gesamt',
      period: 'Abonnement',
      proration: 'Restlaufzeit',
      credit: 'Nicht genutzte Zeit',
    },
  },
  Quebec: {
    label: 'Quebec',
    locale: 'fr-CA',
    currency: 'CAD',
    prices: { Basic: '14.50', Pro: '36.50', Annual: '365' },
    exportPrice: '0.035',
    taxes: [
      { name: 'TPS', rate: '5%' },
      { name: 'TVQ', rate: '9.975%' },
    ],
    words: {
      invoice: 'Facture',
      creditNote: 'Note de crédit',
      due: 'À payer le',
      quantity: 'Quantité',
      exports: 'Exportations',
      discount: 'Rabais',
      balance: 'Solde créditeur',
      toPay: 'À payer',
      net: 'Sous-total',
      total: 'Total',
      period: 'Abonnement',
      proration: 'Reste de la période',
      credit: 'Temps inutilisé',
    },
  },
  Japan: {
    label: 'Japan',
    locale: 'ja-JP',
    currency: 'JPY',
    prices: { Basic: '1480', Pro: '3980', Annual: '39800' },
    exportPrice: '3.5',
    taxes: [{ name: '消費税', rate: '10%' }],
    words: {
      invoice: '請求書',
      creditNote: '返金明細',
      due: 'お支払期限',
      quantity: '数量',
      exports: 'エクスポート',
      discount: '割引',
      balance: '残高',
      toPay: 'お支払額',
      net: '小計',
      total: '合計',
      period: 'ご利用料金',
      proration: '残り期間分',
      credit: '未使用分',
    },
  },
};

const PERIODS: Record<PlanName['name'], string> = { Basic: 'P1M', Pro: 'P1M', Annual: 'P1Y' };

export function detailsOf(market: Market): MarketDetails {
  return MARKETS[market.name];
}

export function planFor(plan: PlanName, market: Market) {
  const { prices, exportPrice, currency } = detailsOf(market);
  const meters = [{ name: EXPORTS, price: Price.of(exportPrice, currency) }];
  return { name: plan.value, price: Money.of(prices[plan.name], currency), every: PERIODS[plan.name], meters };
}
