// Brings each issue of a panel's form to the control that it names.
import { type Attempt, type Issue, ValidationError } from 'centime/lite';
import { computed, type ComputedRef, inject, type InjectionKey, provide } from 'vue';

const ISSUES: InjectionKey<ComputedRef<readonly Issue[]>> = Symbol('issues');

/** For a panel, with the outcome of reading its form. */
export function provideIssues(outcome: ComputedRef<Attempt<unknown>>): void {
  provide(
    ISSUES,
    computed(() => (!outcome.value.ok && ValidationError.is(outcome.value.error) ? outcome.value.error.issues : [])),
  );
}

/** For a control: what is wrong with it, in words that read on from its label. */
export function useProblem(name: () => string | undefined): ComputedRef<string | undefined> {
  const issues = inject(ISSUES, undefined);
  return computed(() => {
    const issue = issues?.value.find(({ path }) => path.join('.') === name());
    const isUnreadable = issue?.code === 'INVALID_AMOUNT' || issue?.code === 'AMBIGUOUS_INPUT';
    const example = isUnreadable ? issue.params?.example : undefined;
    return example ? `must be written like ${String(example)}` : issue?.message;
  });
}
