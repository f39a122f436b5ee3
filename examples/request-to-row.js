// A JSON request becomes a record, then a row in PostgreSQL, and comes back.
import { PGlite } from '@electric-sql/pglite';
import { attempt, defineEnum, defineRecord, embed, Instant, Money, optional } from 'centime';
import { Email } from 'centime/common';

class Plan extends defineEnum('Plan', { Basic: 'basic', Pro: 'pro' }) {}
class Signup extends defineRecord('Signup', { email: Email, plan: Plan, price: Money, paidAt: optional(Instant) }) {}

const bad = attempt(() => Signup.parse('{"email":"ada","plan":"gold"}'));
for (const { path, message } of bad.error.issues) console.log(`${path.join('.')} ${message}`);

const signup = Signup.parse(`{
  "email": "ada@Example.com", "plan": "pro",
  "price": { "amount": "49", "currency": "EUR" }, "paidAt": "2025-03-12T09:30:00.123456+01:00"
}`);
const { columns, toRow, fromRow } = embed(Signup, '');
const row = toRow(signup);
console.log(JSON.stringify(row));

// A timestamptz has to stay text: as a Date it would lose its microseconds.
const db = await PGlite.create({ parsers: { 1184: (text) => text } });
await db.exec(
  'create table signups (email text, plan text, price_amount numeric, price_currency text, paid_at timestamptz)',
);
await db.query(`insert into signups (${columns}) values ($1, $2, $3, $4, $5)`, Object.values(row));
const { rows } = await db.query('select * from signups');
console.log(`The same after reading it back: ${fromRow(rows[0]).equals(signup)}`);
await db.close();
