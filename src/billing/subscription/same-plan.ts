import type { Plan } from './plan.js';
import { writePlan } from './terms-json.js';

/** A plan may have thousands of tiers and be compared at every change, so it is written out only once. */
const texts = /* @__PURE__ */ new WeakMap<Plan, string>();

function textOf(plan: Plan): string {
  const text = texts.get(plan) ?? JSON.stringify(writePlan(plan));
  texts.set(plan, text);
  return text;
}

/** Whether two plans are stored alike. */
export function isSamePlan(a: Plan, b: Plan): boolean {
  return a === b || (a.name === b.name && textOf(a) === textOf(b));
}
