// The Standard Schema interface, as far as the kit reads it.

/** A problem, as another library's schema reports it. */
export interface StandardIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
  /** Zod's name for the kind of issue. */
  readonly code?: unknown;
  /** Valibot's. */
  readonly type?: unknown;
}

/** What another library's schema gives: the value, or the issues. */
export type StandardResult = { readonly value?: unknown; readonly issues?: readonly StandardIssue[] | undefined };

/** A schema of Zod, Valibot or any other library that implements Standard Schema v1. */
export interface StandardSchema<Input = unknown, Output = unknown> {
  readonly '~standard': {
    readonly version: 1;
    readonly validate: (input: unknown) => StandardResult | Promise<StandardResult>;
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
}

export function isStandardSchema(input: unknown): input is StandardSchema {
  return typeof (input as Partial<StandardSchema> | null | undefined)?.['~standard']?.validate === 'function';
}
