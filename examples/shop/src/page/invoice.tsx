// Invoices and credit notes, in the customer's locale. Every figure is Centime's.
import type { CreditNote, Invoice, InvoiceLine, Settlement } from 'centime';
import type { Child } from 'hono/jsx';
import { settlementOf } from '../billing.js';
import type { MarketDetails } from '../catalog.js';
import { amountText } from '../forms.js';
import { canRefundSeat, type IssuedInvoice, leftToRefund } from '../invoices.js';
import { Field, Form } from './form.js';

interface InMarket {
  readonly market: MarketDetails;
}

export function InvoiceCard({ issued, market }: InMarket & { issued: IssuedInvoice }) {
  const { id, invoice, issuedOn, dueOn, creditNotes } = issued;
  const { locale, words } = market;
  const settlement = settlementOf(issued);
  const isOwed = settlement.due.isPositive();
  const title = `${words.invoice} ${id}`;
  return (
    <article id={`invoice-${id}`} class="card" lang={locale} aria-label={title}>
      <h3>{title}</h3>
      <p class="quiet">
        {issuedOn.format(locale, { dateStyle: 'long' })}
        {isOwed && ` · ${words.due} ${dueOn.format(locale, { dateStyle: 'long' })}`}
      </p>
      <Figures document={invoice} settlement={settlement} market={market}>
        {invoice.lines.map((line, index) => (
          <LineRow line={line} market={market}>
            <RefundForm issued={issued} line={index} />
          </LineRow>
        ))}
      </Figures>
      {creditNotes.map(({ id, note, issuedOn }) => (
        <section class="credit-note" aria-label={`${words.creditNote} ${id}`}>
          <h4>
            {words.creditNote} {id}
          </h4>
          <p class="quiet">{issuedOn.format(locale, { dateStyle: 'long' })}</p>
          <Figures document={note} market={market}>
            {note.lines.map(({ line, quantity }) => (
              <tr>
                <td>{invoice.lines[line]?.description}</td>
                <td>{quantity}</td>
                <td>{note.net.format(locale)}</td>
              </tr>
            ))}
          </Figures>
        </section>
      ))}
      <RefundAmountForm issued={issued} />
    </article>
  );
}

function LineRow({ line, market, children }: InMarket & { line: InvoiceLine; children?: Child }) {
  return (
    <tr>
      <td>
        {line.description}
        {children}
      </td>
      <td>{line.quantity}</td>
      <td>{line.net.format(market.locale)}</td>
    </tr>
  );
}

function RefundForm({ issued, line }: { issued: IssuedInvoice; line: number }) {
  return canRefundSeat(issued, line) ? (
    <div class="refund" lang="en">
      <Form path={`/invoices/${issued.id}/lines/${line}/refunds`} name="Refund">
        <Field label="Quantity to refund" name="seats" type="number" value="1" />
        <button>Refund</button>
      </Form>
    </div>
  ) : null;
}

/** It starts out with all that is left. */
function RefundAmountForm({ issued }: { issued: IssuedInvoice }) {
  const left = leftToRefund(issued);
  return left.isPositive() ? (
    <div class="refund" lang="en">
      <Form path={`/invoices/${issued.id}/refunds`} name="Refund an amount">
        <Field label="Amount to refund" name="amount" value={amountText(left)} />
        <button>Refund</button>
      </Form>
    </div>
  ) : null;
}

interface FiguresProps extends InMarket {
  readonly document: Invoice | CreditNote;
  readonly settlement?: Settlement;
  readonly children: Child;
}

/** The table of an invoice or a credit note: its lines, and then its totals. */
function Figures({ document, settlement, market, children }: FiguresProps) {
  const { locale, words } = market;
  const totals = [
    { label: words.net, amount: document.net },
    ...document.taxBreakdown.map(({ name, rate, tax }) => ({ label: `${name} ${rate.format(locale)}`, amount: tax })),
    { label: words.total, amount: document.gross },
  ];
  if (settlement && !settlement.applied.isZero()) {
    totals.push(
      { label: words.balance, amount: settlement.applied.negated() },
      { label: words.toPay, amount: settlement.due },
    );
  }
  return (
    <table lang={locale}>
      <thead>
        <tr>
          <td />
          <th>{words.quantity}</th>
          <th>{document.currency.code}</th>
        </tr>
      </thead>
      <tbody>{children}</tbody>
      <tfoot>
        {totals.map(({ label, amount }) => (
          <tr>
            <th scope="row" colspan={2}>
              {label}
            </th>
            <td>{amount.format(locale)}</td>
          </tr>
        ))}
      </tfoot>
    </table>
  );
}
