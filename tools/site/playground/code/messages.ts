// What the worker tells the page.

export interface Output {
  /** Where the statement that was running starts. A syntax error has none, and names its own place. */
  readonly line: number | undefined;
  readonly text: string;
  readonly isError: boolean;
}

/** How a run ended, as far as the worker can tell. */
export type Ending = 'finished' | 'failed' | 'flooded';

export type Message =
  | { readonly type: 'started' }
  | { readonly type: 'output'; readonly output: Output }
  | { readonly type: 'ended'; readonly ending: Ending };

/** A loop that prints would otherwise keep the page too busy to stop it. */
export const MOST_OUTPUTS = 500;
