import { defineRecord, list, maxLength, minLength, Money, optional, PlainDate, rule } from 'centime';
import { describe, expect, it } from 'vitest';
import { Count, Flag, Note, outcome, Size, submit } from './support.js';

const Line = defineRecord('Line', { name: Note, count: Count });
const lines = list(Line);
const MUGS = { name: 'Mug', count: 1250 };

describe('names', () => {
  it.each([
    'lines.0.name=Mug&lines.0.count=1.250',
    'lines[0].name=Mug&lines[0].count=1.250',
    'lines[0][name]=Mug&lines[0][count]=1.250',
    'lines.999999999999.name=Mug&lines[999999999999].count=1.250',
    { lines: [{ name: 'Mug', count: '1.250' }] },
    { 'lines.0.name': 'Mug', lines: { 0: { count: '1.250' } } },
    { lines: [Line.of({ name: Note.of('Mug'), count: Count.of(1250) })] },
  ])('lead to a field of a list (%#)', (form) => expect(outcome({ lines }, form)).toEqual({ lines: [MUGS] }));

  it('are read from FormData, and ignored where they are no field', () => {
    const form = new FormData();
    for (const [name, text] of Object.entries({ name: 'Mug', count: '1.250', csrf: 'x' })) form.append(name, text);
    form.append('photo', new File([], ''));
    expect(submit(Line, form).value.toJSON()).toEqual(MUGS);
  });

  it.each([
    ['sizes=s&sizes=l', ['s', 'l']],
    ['sizes[]=s&sizes[]=l', ['s', 'l']],
    ['sizes.10=l&sizes.9=s', ['s', 'l']],
    ['sizes=l', ['l']],
    ['sizes=', []],
    ['', []],
    [{ sizes: false }, []],
  ])('make a list of %j', (form, sizes) => expect(outcome({ sizes: list(Size) }, form)).toEqual({ sizes }));

  it.each([
    ['sizes=s&sizes.0=l', 'sizes type'],
    ['sizes.first=s', 'sizes type'],
    ['sizes.01=s', 'sizes type'],
    ['sizes.99999999999999999999=s', 'sizes type'],
    ['sizes=s&sizes=', 'sizes.1 required'],
    ['sizes.0=s&sizes[0]=l', 'sizes.0 repeated'],
  ])('make no list of %j', (form, issue) => expect(outcome({ sizes: list(Size) }, form)).toEqual([issue]));

  it.each([
    ['name=a&name=b&count=1', ['name repeated']],
    [{ name: ['a', 'b'], count: ['1'] }, ['name repeated']],
    ['name.first=a&count=1', ['name type']],
    [undefined, ['name required', 'count required']],
    [['a'], [' type']],
    [5, [' type']],
  ])('are refused in %j', (form, issues) => expect(outcome(Line.fields, form)).toEqual(issues));

  it('let a checkbox follow a hidden input that stands for it when unticked', () => {
    expect(outcome({ gift: Flag }, 'gift=0&gift=1')).toEqual({ gift: true });
    expect(outcome({ gift: Flag }, 'gift=0')).toEqual({ gift: false });
    expect(outcome({ gift: Flag }, 'gift=on&gift=off')).toEqual(['gift repeated']);
  });

  it('never reach a prototype', () => {
    const form = '__proto__.name=x&constructor.prototype.name=x&lines.0.__proto__.name=x&lines.0.count=1';
    expect(outcome({ lines }, form)).toEqual(['lines.0.name required']);
    expect(outcome(Line.fields, JSON.parse('{"__proto__":{"name":"x"},"count":"1"}'))).toEqual(['name required']);
    expect({}.name).toBeUndefined();
  });

  it('are not followed further than the type goes', () => {
    const form = { name: 'Mug', count: '1.250', ['a.'.repeat(100_000)]: 'x' };
    Object.assign(form, { self: form, again: form });
    expect(outcome(Line.fields, form)).toEqual(MUGS);
  });
});

describe('what is optional', () => {
  const Gift = defineRecord('Gift', { to: Note, wrapped: Flag, sizes: list(Size) });

  it('is missing if nothing in it was filled in', () => {
    expect(outcome({ gift: optional(Gift) }, { gift: { to: '', wrapped: false, sizes: [] } })).toEqual({ gift: null });
    expect(outcome({ sizes: optional(list(Size)) }, '')).toEqual({ sizes: null });
    expect(outcome({ sizes: optional(list(Size)) }, { sizes: [] })).toEqual({ sizes: [] });
  });

  it('is checked whole once a part is', () => {
    expect(outcome({ gift: optional(Gift) }, 'gift.to=&gift.wrapped=on')).toEqual(['gift.to required']);
  });
});

describe('issues', () => {
  it('come in the order of the fields, under the indices that were sent', () => {
    const form = 'lines.7.name=&lines.7.count=1,5&lines.3.name=Mug&lines.3.count=x&due=';
    expect(outcome({ due: PlainDate, lines }, form)).toEqual([
      'due required',
      'lines.3.count INVALID_AMOUNT',
      'lines.7.name required',
      'lines.7.count integer',
    ]);
  });

  it("of a record's rule wait for its fields, and land on an input", () => {
    const rules = [rule('tipped', 'is needed', ({ tip }) => tip !== null, { path: ['tip', 'amount'] })];
    const Bill = defineRecord('Bill', { tip: optional(Money.in('EUR')) }, { rules });
    expect(submit(Bill, { tip: '' }).issues).toMatchObject([{ path: ['tip'], code: 'tipped' }]);
    expect(submit(Bill, { tip: 'viel' }).issues).toMatchObject([{ path: ['tip'], code: 'INVALID_AMOUNT' }]);
  });

  it("of a list's length are about the list alone", () => {
    const fields = { counts: list(Count, { rules: [minLength(1), maxLength(2)] }) };
    expect(outcome(fields, 'counts=x&counts=y&counts=z')).toEqual(['counts maxLength']);
    expect(outcome(fields, '')).toEqual(['counts minLength']);
  });

  it('stop at a thousand', () => {
    const issues = outcome({ counts: list(Count) }, { counts: Array(5000).fill('x') });
    expect([issues.length, issues[998], issues[999]]).toEqual([1000, 'counts.998 INVALID_AMOUNT', ' tooManyIssues']);
  });
});
