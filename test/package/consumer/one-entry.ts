// Compiled alone. Its declarations have to name types of centime/value, which it does not import.
import { Email, Password } from 'centime/common';

export const WorkEmail = Email.refine('WorkEmail', {});
export class Pin extends Password.refine('Pin', {}) {}
