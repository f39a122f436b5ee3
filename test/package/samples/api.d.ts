type Coin = 1 | 2;

/** A comment is no part of a signature. */
export declare class Till {
  readonly total: bigint;
  add(coin: string): void;
  add(coin: Coin, count?: number): void;
  static open(): Till;
}

declare class Drawer {}
export type { Drawer };
