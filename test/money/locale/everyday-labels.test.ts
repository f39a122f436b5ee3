import { Money } from 'centime';
import { expect, it } from 'vitest';

// prettier-ignore
const LABELS = {
  AED: 'Dhs', AMD: 'դր', AZN: 'man', BDT: 'Tk', BHD: 'BD', BOB: 'Bs', BYN: 'руб', CAD: 'CDN$', CHF: 'SFr', CNY: 'RMB',
  CZK: 'Kc', DKK: 'Dkr', DZD: 'DA', EGP: 'LE', ETB: 'Br', GHS: 'GH¢', HKD: '蚊', IDR: 'Rp', ILS: 'NIS', INR: 'Rs',
  JOD: 'JD', JPY: '円', KES: 'KSh', KHR: 'រៀល', KRW: '원', KWD: 'KD', KZT: 'тг', LAK: 'ກີບ', LKR: '₨', MAD: 'DH',
  MMK: 'Ks', MNT: 'төг', MXN: 'Mex$', NGN: 'N', NOK: 'Nkr', NPR: 'रु', OMR: 'RO', PAB: 'B/', PEN: 'S/', PHP: 'P',
  PKR: '₨', PLN: 'zl', PYG: 'Gs', QAR: 'QR', RON: 'lei', RSD: 'дин', RUB: 'рублей', SAR: 'SR', SEK: 'Skr', SGD: 'S$',
  THB: 'บาท', TND: 'DT', TRY: 'TL', TWD: 'NTD', TZS: 'TShs', UAH: 'грн', UGX: 'UShs', USD: 'U$S', UZS: 'сум', VES: 'Bs',
  VND: 'VNĐ', XAF: 'CFA', XOF: 'FCFA', ZWG: 'ZiG',
};

it.each(Object.entries(LABELS))('reads %s by its label %s', (currency, label) => {
  expect(Money.parseLocale(`25 ${label}`, { locale: 'en-US', currency })).toEqual(Money.of(25, currency));
});
