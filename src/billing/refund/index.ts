export type { CreditNoteJSON } from './credit-note-json.js';
export type { CreditNoteLine, RefundedLine } from './credit-note-state.js';
export { CreditNote, type CreditNoteSummary } from './credit-note.js';
export type { LineRefund, Refund } from './request.js';
