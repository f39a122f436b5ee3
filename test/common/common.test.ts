import { attempt, minLength } from 'centime';
import { Email, Geolocation, Password, PersonName, Username } from 'centime/common';
import { describe, it } from 'vitest';
import { gives, rows } from '../support/index.js';

const paths = (action) => attempt(action).error.issues.map(({ path, code }) => `${path}:${code}`);

describe('Email', () => {
  it.each(
    rows(
      [() => [Email.of(' Ada@Example.COM ').local, Email.of(' Ada@Example.COM ').domain], 'Ada | example.com'],
      [
        () => ["o'neil+x@a-b.co.uk", '用户@例子.广告', 'δοκιμή@ΠΑΡΆΔΕΙΓΜΑ.gr', 'a@xn--bcher-kva.de'].map(Email.of),
        "o'neil+x@a-b.co.uk | 用户@例子.广告 | δοκιμή@παράδειγμα.gr | a@xn--bcher-kva.de",
      ],
      [() => Email.of('jose\u0301@example.com').equals(Email.of('josé@example.com')), 'true'],
    ),
  )('%s gives %s', gives);

  it.each([
    '',
    'ada',
    '@a.com',
    'a@',
    'a@b',
    'a@b@c.com',
    'a..b@c.com',
    '.a@c.com',
    'a b@c.com',
    'a@-b.com',
    'a@b-.com',
    'a@b..com',
    'a@1.2.3.44',
    'a@b.com\nBcc: c',
    '\ud800@b.com',
    `${'é'.repeat(33)}@b.com`,
    `a@${'b.'.repeat(600)}com`,
  ])('refuses %j', (text) => gives('', 'VALIDATION_FAILED', () => Email.of(text)));
});

describe('Username and Password', () => {
  it.each(
    rows(
      [() => ['abc', ' a_b-9 ', 'a'.repeat(20)].map(Username.of), `abc | a_b-9 | ${'a'.repeat(20)}`],
      [
        () => ['ab', 'a'.repeat(21), 'Ada', 'a.b'].flatMap((text) => paths(() => Username.of(text))),
        ':minLength | :maxLength | :matches | :matches',
      ],
      [() => [Password.of('correct horse'), Password.of('correct horse').reveal()], '[redacted] | correct horse'],
      [() => Password.of('short'), 'VALIDATION_FAILED'],
      [
        () =>
          Password.refine('Pin', { rules: [minLength(4)], replace: true })
            .of('1234')
            .reveal(),
        '1234',
      ],
    ),
  )('%s gives %s', gives);
});

describe('PersonName', () => {
  const forms = (name) => [
    name.full,
    name.formal,
    name.casual,
    name.abbreviated,
    name.reversed,
    name.initials(),
    name.masked(),
  ];
  const parts = (name) => Object.values(name).join('/');
  const john = PersonName.of({ first: ' john ', last: 'doe' });
  it.each(
    rows(
      [() => forms(john), 'John Doe | Doe, John | John D. | J. Doe | Doe John | JD | J*** D**'],
      [
        () => forms(PersonName.fromFullName('sukarno')),
        'Sukarno | Sukarno | Sukarno | Sukarno | Sukarno | S | S******',
      ],
      [
        () => [john.initials('.'), john.withPrefix('Dr.').withSuffix('Jr.').full, john.full],
        'J.D | Dr. John Doe Jr. | John Doe',
      ],
      [
        () =>
          ['McDonald', "o'brien", 'smith-jones', 'van der Berg', 'ბერიძე'].map(
            (last) => PersonName.of({ first: 'a', last }).last,
          ),
        "McDonald | O'Brien | Smith-Jones | van der Berg | ბერიძე",
      ],
      [
        () => [
          PersonName.of({ first: 'e\u0301va', last: '𠮷田' }).masked(),
          PersonName.of({ first: 'प्रिया', last: 'van der Berg' }).initials(),
        ],
        'É** 𠮷* | प्रिB',
      ],
      [
        () =>
          ['Mary Jane Watson', 'Doe, John', 'Ludwig van Beethoven', 'Dr. John Doe, Jr.']
            .map(PersonName.fromFullName)
            .map(parts),
        'Mary Jane/Watson// | John/Doe// | Ludwig/van Beethoven// | John/Doe/Dr./Jr.',
      ],
      [
        () => ['john.doe42+news@example.com', Email.of('ada@example.com')].map(PersonName.fromEmail).map(parts),
        'John/Doe// | Ada///',
      ],
      [() => paths(() => PersonName.of({ first: 'a'.repeat(2001) })), 'first:maxLength'],
      [() => PersonName.fromEmail('123@example.com'), 'VALIDATION_FAILED'],
      [() => paths(() => PersonName.of({ last: ' ' })), 'first:required | last:matches'],
    ),
  )('%s gives %s', gives);
});

describe('Geolocation', () => {
  it.each(
    rows(
      [() => Geolocation.fromDegrees(-90, 180), '{"latitude":-90,"longitude":180}'],
      [() => Geolocation.fromDegreesMinutes(-33, 45, -0, 30), '{"latitude":-33.75,"longitude":-0.5}'],
      [() => Geolocation.fromDegreesMinutes(0, 15, 2, 0), '{"latitude":0.25,"longitude":2}'],
      [() => paths(() => Geolocation.fromDegrees(91, NaN)), 'latitude:between | longitude:type'],
      [() => paths(() => Geolocation.fromDegreesMinutes(1.5, 0, 0, 60)), 'latitude:integer | longitude:between'],
      [() => paths(() => Geolocation.fromDegreesMinutes(90, 1, 0, 0)), 'latitude:between'],
    ),
  )('%s gives %s', gives);
});
