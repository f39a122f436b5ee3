import { defineScalar, rule } from '../value/index.js';

const ATOM = /^[\p{L}\p{M}\p{N}!#$%&'*+/=?^_`{|}~-]+$/u;
const LABEL = /^(?![-\p{M}])[\p{L}\p{M}\p{N}-]{1,63}(?<!-)$/u;

function utf8Length(text: string): number {
  return encodeURI(text).replace(/%../g, '.').length;
}

function isAddress(text: string): boolean {
  const [local = '', domain = '', extra] = text.split('@', 3);
  if (text.length > 254 || extra !== undefined) return false;
  const labels = domain.split('.');
  return (
    local.split('.').every((atom) => ATOM.test(atom)) &&
    labels.every((label) => LABEL.test(label)) &&
    /\.(?!\d+$)[^.]{2,}$/.test(domain) &&
    utf8Length(local) <= 64 &&
    utf8Length(text) <= 254
  );
}

function normalize(text: string): string {
  // Normalising takes quadratic time on a long run of accents, and the rule refuses such text anyway.
  if (text.length > 1000) return text;
  const at = text.lastIndexOf('@') + 1;
  return (text.slice(0, at) + text.slice(at).toLowerCase()).trim().normalize('NFC');
}

/**
 * An email address, in any script. The domain is lower-cased. The local part keeps its case, which only the receiving
 * server may ignore. Quoted local parts and IP addresses as domains are refused.
 */
export class Email extends defineScalar('Email', {
  type: 'string',
  normalize,
  rules: [
    rule('email', 'must be an address such as ada@example.com', isAddress, { jsonSchema: { format: 'idn-email' } }),
  ],
  description: 'An email address',
  example: 'ada@example.com',
}) {
  get local(): string {
    return this.value.slice(0, this.value.lastIndexOf('@'));
  }

  get domain(): string {
    return this.value.slice(this.value.lastIndexOf('@') + 1);
  }
}
