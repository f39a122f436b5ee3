// The routes. A form that succeeds redirects to the page, and one that is refused shows the page with its problems.
import { readFileSync } from 'node:fs';
import type { PlainDate } from 'centime';
import { type Context, Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { csrf } from 'hono/csrf';
import { html } from 'hono/html';
import { HTTPException } from 'hono/http-exception';
import { secureHeaders } from 'hono/secure-headers';
import type { z } from 'zod';
import { bill } from './billing.js';
import { moveClock, readToday } from './clock.js';
import { allCustomers, cancel, changePlan, findCustomer, runningOut, signUp } from './customers.js';
import type { Database } from './database.js';
import {
  AnyFields,
  ClockMove,
  LineRefund,
  NoFields,
  PlanChange,
  readAmount,
  readForm,
  SignUp,
  Usage,
} from './forms.js';
import { findInvoice, invoicesOf, refundAmount, refundLine } from './invoices.js';
import { type Refused, VisitContext } from './page/form.js';
import { Page } from './page/page.js';
import { Refusal } from './refusal.js';
import { submitOnce } from './submissions.js';
import { recordExports } from './usage.js';

const STYLE = readFileSync(new URL('page/style.css', import.meta.url), 'utf8');
const MAX_FORM_BYTES = 10_000;
const ONLY_OWN_STYLE = { defaultSrc: ["'none'"], styleSrc: ["'self'"], formAction: ["'self'"] };

export function createApp(db: Database): Hono {
  const app = new Hono();
  app.use(secureHeaders({ contentSecurityPolicy: ONLY_OWN_STYLE, referrerPolicy: 'same-origin' }));
  app.use(csrf(), bodyLimit({ maxSize: MAX_FORM_BYTES }));

  app.get('/', (c) => showPage(c, c.req.query('customer')));
  app.get('/style.css', (c) => c.body(STYLE, 200, { 'Content-Type': 'text/css' }));

  app.post('/customers', (c) =>
    submit(c, SignUp, async (db, today, form) => {
      const customer = await signUp(db, today, form);
      return `/?customer=${customer.id}#account`;
    }),
  );

  app.post('/customers/:id{\\d{1,9}}/plan', (c) =>
    submit(c, PlanChange, async (db, today, form) => {
      const customer = found(await findCustomer(db, Number(c.req.param('id'))));
      await bill(db, today, await changePlan(db, today, customer, form));
      return `/?customer=${customer.id}#account`;
    }),
  );

  app.post('/customers/:id{\\d{1,9}}/usage', (c) =>
    submit(c, Usage, async (db, today, { exports }) => {
      const customer = found(await findCustomer(db, Number(c.req.param('id'))));
      await recordExports(db, today, customer, exports);
      return `/?customer=${customer.id}#account`;
    }),
  );

  app.post('/customers/:id{\\d{1,9}}/cancellation', (c) =>
    submit(c, NoFields, async (db, today) => {
      const customer = found(await findCustomer(db, Number(c.req.param('id'))));
      await cancel(db, today, customer);
      return `/?customer=${customer.id}#account`;
    }),
  );

  app.post('/invoices/:id{\\d{1,9}}/lines/:line{\\d{1,9}}/refunds', (c) =>
    submit(c, LineRefund, async (db, today, { seats }) => {
      const issued = found(await findInvoice(db, Number(c.req.param('id'))));
      await refundLine(db, today, issued, { line: Number(c.req.param('line')), seats });
      return `/?customer=${issued.customerId}#invoice-${issued.id}`;
    }),
  );

  app.post('/invoices/:id{\\d{1,9}}/refunds', (c) =>
    submit(c, AnyFields, async (db, today, fields) => {
      const issued = found(await findInvoice(db, Number(c.req.param('id'))));
      await refundAmount(db, today, issued, readAmount(issued.invoice.currency, fields));
      return `/?customer=${issued.customerId}#invoice-${issued.id}`;
    }),
  );

  app.post('/clock', (c) =>
    submit(c, ClockMove, async (db, today, { date }) => {
      await moveClock(db, today, date);
      const shown = c.req.query('customer');
      return shown ? `/?${new URLSearchParams({ customer: shown })}` : '/';
    }),
  );

  // A refused form leaves its own address in the browser's address bar.
  for (const { path } of app.routes.filter(({ method }) => method === 'POST')) app.get(path, (c) => c.redirect('/'));
  app.notFound((c) => c.text('There is no such page.', 404));

  async function submit<Values>(
    c: Context,
    form: z.ZodType<Values>,
    work: (db: Database, today: PlainDate, values: Values) => Promise<string>,
  ): Promise<Response> {
    const submission = { path: c.req.path, fields: Object.fromEntries(new URLSearchParams(await c.req.text())) };
    try {
      const values = readForm(form, submission.fields);
      return c.redirect(await submitOnce(db, submission, (db, today) => work(db, today, values)), 303);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      c.status(422);
      return showPage(c, c.req.query('customer'), { ...submission, problems: error.problems });
    }
  }

  async function showPage(c: Context, customerId: string | undefined, refused?: Refused): Promise<Response> {
    const today = await readToday(db);
    const week = today.intervalOf('week');
    const [customers, endings] = await Promise.all([allCustomers(db), runningOut(db, week)]);
    const customer = customerId ? found(customers.find(({ id }) => String(id) === customerId)) : customers[0];
    const account = customer && { customer, invoices: await invoicesOf(db, customer) };
    c.header('Cache-Control', 'no-store');
    const page = (
      <VisitContext value={{ token: crypto.randomUUID(), customerId: customer?.id, refused }}>
        <Page today={today} week={week} endings={endings} customers={customers} account={account} />
      </VisitContext>
    );
    return c.html(html`<!doctype html>${page}`);
  }

  return app;
}

function found<Row>(row: Row | undefined): Row {
  if (!row) throw new HTTPException(404, { message: 'There is no such customer or invoice.' });
  return row;
}
