import { Instant, ZonedDateTime } from 'centime';
import { it } from 'vitest';
import { gives, rows } from '../../support/index.js';
import { atEnd, basic, bill, chargesOf, day, now, paris, plan, pro, start, usd, yearly } from './support.js';

const free = { prorate: false };
const inArrears = (base) => ({ ...base, billing: 'arrears' });
const arrears = (more) => start({ plan: inArrears(basic), ...more });
const inTrial = (more) => start({ trial: 'P14D', ...more });
const sso = { sso: { price: usd(10) } };
const paused = start()
  .pause(now('04-16'))
  .resume({ at: day('06-16') });
const along = (ask) => ['03-31', '04-15', '04-16', '06-15', '06-16'].map((at) => ask(day(at)));

it.each(
  rows(
    ['a cancellation', () => bill(start().cancel(now('04-16', free))).length, '0'],
    ['more seats', () => bill(start().change(now('04-11', { quantity: 2, ...free }))), '05-01 period Basic 60.00'],
    [
      'more seats, and then a credit of what was billed',
      () =>
        bill(
          start()
            .change(now('04-11', { quantity: 2, ...free }))
            .cancel(now('04-21')),
        ),
      '04-21 credit Basic -10.00',
    ],
    [
      'an upgrade, and then a prorated one',
      () =>
        bill(
          start()
            .change(now('04-11', { plan: pro, ...free }))
            .change(now('04-21', { quantity: 2 })),
          '04-02',
          '05-01',
        ),
      '04-21 credit Basic -10.00 | 04-21 proration Pro 40.00',
    ],
    [
      'an upgrade, and then the way back',
      () =>
        bill(
          start()
            .change(now('04-11', { plan: pro, ...free }))
            .change(now('04-21', { plan: basic })),
        ),
      '05-01 period Basic 30.00',
    ],
    [
      'an upgrade, which a later add-on leaves alone',
      () =>
        bill(
          start()
            .change(now('04-11', { plan: pro, ...free }))
            .change(now('04-16', { addOns: sso })),
          '04-02',
          '05-01',
        ),
      '04-16 proration sso 5.00',
    ],
    [
      'an add-on, which a later seat leaves alone',
      () =>
        bill(
          start()
            .change(now('04-11', { addOns: sso, ...free }))
            .change(now('04-16', { quantity: 2 })),
          '04-02',
          '05-01',
        ),
      '04-16 credit Basic -15.00 | 04-16 proration Basic 30.00',
    ],
    [
      'a new cycle, whose period starts at once',
      () => bill(start().change(now('04-11', { plan: yearly, ...free }))),
      '04-11 period Yearly 365.00',
    ],
    [
      'a change at a renewal',
      () => bill(start().change(now('05-01', { plan: pro, ...free }))),
      '05-01 period Pro 60.00',
    ],
    [
      'a new anchor',
      () => bill(start().change(now('04-11', { anchor: day('05-10'), ...free })), '04-02', '05-11'),
      '05-10 period Basic 30.00',
    ],
    [
      'a new anchor, and a credit of the old period',
      () =>
        bill(
          start()
            .change(now('04-11', { anchor: day('05-10'), ...free }))
            .cancel(now('04-21')),
        ),
      '04-21 credit Basic -10.00',
    ],
    [
      'a new anchor, and a credit of the old period on the day that the new one would start',
      () =>
        bill(
          start()
            .change(now('04-11', { anchor: day('04-21'), ...free }))
            .change(now('04-21', { quantity: 2, ...free }))
            .cancel(now('04-21')),
        ),
      '04-21 credit Basic -10.00',
    ],
    [
      'a new anchor that waits with a prorated seat',
      () =>
        bill(
          start()
            .change(atEnd('04-11', { anchor: day('05-10'), ...free }))
            .change(atEnd('04-12', { quantity: 2 })),
          '04-02',
          '05-11',
        ),
      '05-10 period Basic 60.00',
    ],
    [
      'a pause, which a resume in its period does not charge again',
      () =>
        bill(
          start()
            .pause(now('04-11', free))
            .resume({ at: day('04-21') }),
        ),
      '05-01 period Basic 30.00',
    ],
    [
      'a pause, which a change in it does not credit',
      () =>
        bill(
          start()
            .pause(now('04-11', free))
            .change(now('04-21', { quantity: 2 })),
        ).length,
      '0',
    ],
    [
      'a pause, and then a prorated cancellation',
      () => bill(start().pause(now('04-11', free)).cancel(now('04-21'))),
      '04-21 credit Basic -10.00',
    ],
    [
      'a resume',
      () =>
        bill(
          start()
            .pause(now('04-11'))
            .resume({ at: day('04-21'), ...free }),
        ),
      '04-11 credit Basic -20.00 | 05-01 period Basic 30.00',
    ],
  ),
)('without proration, %s bills %s', gives);

it.each(
  rows(
    [
      'each period at its end',
      () => chargesOf(arrears({ addOns: sso }), '04-01').map(({ at, kind, period }) => `${at} ${kind} ${period}`),
      '2025-05-01 period 2025-04-01/2025-05-01 | 2025-05-01 period 2025-04-01/2025-05-01',
    ],
    [
      'a stub and a cancellation',
      () => bill(arrears({ at: day('04-21'), anchor: day('05-01') }).cancel(now('06-16')), '04-01', '09-01'),
      '05-01 proration Basic 10.00 | 06-01 period Basic 30.00 | 06-16 proration Basic 15.00',
    ],
    ['the last period', () => bill(arrears().cancel(atEnd('04-02')), '04-01', '09-01'), '05-01 period Basic 30.00'],
    [
      'two changes on one day',
      () =>
        bill(
          arrears()
            .change(now('04-11', { quantity: 2 }))
            .change(now('04-11', { quantity: 3 })),
        ),
      '04-11 proration Basic 10.00 | 05-01 proration Basic 60.00',
    ],
    [
      'a change without proration',
      () => bill(arrears().change(now('04-11', { quantity: 2, ...free })), '04-01', '06-02'),
      '05-01 period Basic 30.00 | 06-01 period Basic 60.00',
    ],
    [
      'a cancellation without proration',
      () => [
        ...bill(arrears().cancel(now('04-11', free))),
        arrears().cancel(now('04-11', free)).nextChargeAt(day('04-11')),
      ],
      '05-01 period Basic 30.00 | 2025-05-01',
    ],
    [
      'a pause without proration',
      () =>
        bill(
          arrears()
            .pause(now('04-11', free))
            .resume({ at: day('06-16') }),
          '04-02',
          '07-02',
        ),
      '05-01 period Basic 30.00 | 07-01 proration Basic 15.00',
    ],
    [
      'a new cycle without proration, and no day twice',
      () => bill(arrears().change(now('04-11', { anchor: day('04-11'), ...free })), '04-02', '05-12'),
      '04-11 proration Basic 10.00 | 05-11 period Basic 30.00',
    ],
    [
      'a discount',
      () => bill(arrears({ discount: { percent: '10%', duration: 'once' } }), '04-01', '06-02'),
      '05-01 period Basic 27.00 less 3.00 | 06-01 period Basic 30.00',
    ],
    [
      'the past before a plan that pays ahead',
      () => bill(arrears().change(atEnd('04-11', { plan: pro }))),
      '05-01 period Basic 30.00 | 05-01 period Pro 60.00',
    ],
    [
      'add-ons that follow the plan into arrears',
      () => bill(start({ addOns: sso }).change(now('04-16', { plan: inArrears(basic) }))),
      '04-16 credit Basic -15.00 | 04-16 credit sso -5.00 | 05-01 proration Basic 15.00 | 05-01 proration sso 5.00',
    ],
  ),
)('in arrears, %s bills %s', gives);

it.each(
  rows(
    [
      'a new anchor now',
      () => bill(start().change(now('04-11', { anchor: day('04-21') }))),
      '04-11 credit Basic -20.00 | 04-11 proration Basic 9.68 | 04-21 period Basic 30.00',
    ],
    [
      'the periods around a new anchor',
      () =>
        ['04-10', '04-11'].map((at) =>
          start()
            .change(now('04-11', { anchor: day('04-21') }))
            .periodAt(day(at)),
        ),
      '2025-04-01/2025-04-11 | 2025-04-11/2025-04-21',
    ],
    [
      'an anchor that moves nothing',
      () => [
        ...bill(start().change(now('04-11', { anchor: day('01-01') }))),
        start()
          .change(now('04-11', { anchor: day('01-01') }))
          .periodAt(day('04-11')),
      ],
      '05-01 period Basic 30.00 | 2025-04-01/2025-05-01',
    ],
    [
      'quarters that return to the 31st',
      () =>
        bill(
          start({ at: day('01-31') }).change(
            atEnd('02-10', { plan: plan('Quarter', '80', { every: 'P3M' }), anchor: day('05-31') }),
          ),
          '02-01',
          '09-01',
        ),
      '02-28 period Quarter 80.00 | 05-31 period Quarter 80.00 | 08-31 period Quarter 80.00',
    ],
    [
      'an anchor in its own zone, and one in none',
      () =>
        [ZonedDateTime.parse('2025-05-01[Asia/Tokyo]'), Instant.parse('2025-04-30T15:00Z')].map((anchor) =>
          start({ at: paris('04-01') })
            .change({ at: paris('04-11'), effective: 'now', anchor })
            .nextChargeAt(paris('05-11')),
        ),
      '2025-06-01T00:00:00+09:00[Asia/Tokyo] | 2025-05-30T17:00:00+02:00[Europe/Paris]',
    ],
    [
      'a longer trial',
      () => bill(inTrial().change(now('04-10', { trialEndsAt: day('04-22') })), '04-01', '05-23'),
      '04-22 period Basic 30.00 | 05-22 period Basic 30.00',
    ],
    [
      'a trial that ends at once',
      () =>
        [inTrial().change(now('04-10', { trialEndsAt: day('04-10') }))].flatMap((subscription) => [
          subscription.trialEndsAt,
          subscription.status(day('04-10')),
          ...bill(subscription),
        ]),
      '2025-04-10 | active | 04-10 period Basic 30.00',
    ],
    [
      'a longer trial, which keeps an anchor',
      () =>
        [inTrial({ anchor: day('05-01') }), inTrial().change(now('04-02', { anchor: day('05-01') }))].flatMap(
          (subscription) => bill(subscription.change(now('04-10', { trialEndsAt: day('04-21') })), '04-01', '05-01'),
        ),
      '04-21 proration Basic 10.00 | 04-21 proration Basic 10.00',
    ],
    [
      'a cancellation that follows the end of the trial',
      () =>
        inTrial()
          .cancel(atEnd('04-02'))
          .change(now('04-10', { trialEndsAt: day('04-22') })).endsAt,
      '2025-04-22',
    ],
    [
      'a pause',
      () => bill(paused, '04-02', '07-02'),
      '04-16 credit Basic -15.00 | 06-16 proration Basic 15.00 | 07-01 period Basic 30.00',
    ],
    ['isPaused', () => along((at) => paused.isPaused(at)), 'false | false | true | true | false'],
    ['status', () => along((at) => paused.status(at)), 'pending | active | pending | pending | active'],
    ['quantityAt', () => along((at) => paused.quantityAt(at)), 'null | 1 | null | null | 1'],
    [
      'periodAt',
      () => along((at) => paused.periodAt(at)),
      'null | 2025-04-01/2025-04-16 | null | null | 2025-06-16/2025-07-01',
    ],
    [
      'nextChargeAt',
      () => along((at) => paused.nextChargeAt(at)),
      '2025-04-01 | 2025-04-16 | 2025-06-16 | 2025-06-16 | 2025-07-01',
    ],
    ['a pause without an end', () => start().pause(atEnd('04-16')).nextChargeAt(day('04-16')), 'null'],
    [
      'a pause that the end follows',
      () =>
        [start().pause(now('04-16')).cancel(atEnd('05-10'))].flatMap((ended) => [
          ended.isPaused(day('05-31')),
          ended.isPaused(day('06-01')),
          ended.status(day('06-01')),
        ]),
      'true | false | ended',
    ],
    [
      'a resume on a new anchor',
      () =>
        bill(
          start()
            .pause(atEnd('04-16'))
            .resume({ at: day('06-16'), anchor: day('06-16') }),
          '04-02',
          '07-17',
        ),
      '06-16 period Basic 30.00 | 07-16 period Basic 30.00',
    ],
    [
      'a resume on the terms agreed in the pause',
      () =>
        bill(
          start()
            .pause(atEnd('04-16'))
            .change(now('05-05', { plan: pro }))
            .resume({ at: day('06-16') }),
          '04-02',
          '07-01',
        ),
      '06-16 proration Pro 30.00',
    ],
    [
      'a pause that is taken back',
      () =>
        bill(
          start()
            .change(atEnd('04-02', { quantity: 2 }))
            .pause(atEnd('04-16'))
            .resume({ at: day('04-20') }),
        ),
      '05-01 period Basic 60.00',
    ],
    [
      'a pause in the trial',
      () =>
        bill(
          inTrial()
            .pause(now('04-05'))
            .resume({ at: day('04-10') }),
        ),
      '04-15 period Basic 30.00',
    ],
    [
      'pausing in the history',
      () => paused.changes.map(({ kind, paused }) => `${kind} ${paused}`),
      'change true | change false',
    ],
  ),
)('%s gives %s', gives);
