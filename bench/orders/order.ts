export interface Address {
  street: string;
  city: string;
  postcode: string;
}

export interface Line {
  sku: string;
  qty: number;
}

/** A record with 11 leaf fields. Every one must be present and of its type. */
export interface Order {
  id: string;
  name: string;
  email: string;
  currency: string;
  discount: number;
  acceptsTerms: boolean;
  address: Address;
  lines: Line[];
}

export const CURRENCIES = ['EUR', 'GBP', 'USD'] as const;
export const POSTCODE = /^\d{5}$/;
export const SKU = /^[A-Z]{3}-\d{4}$/;

/** For the peers that have no rule of their own for these formats. */
export const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;
export const EMAIL = /^[\w.+-]+@[a-z\d-]+(?:\.[a-z\d-]+)*$/i;

/** One failure, in whatever form a library gives it. */
export interface Issue {
  readonly message?: string;
}

/** A library's way of finding every failure of an order. */
export interface Contender<I extends Issue = Issue> {
  readonly name: string;
  check(order: Order): readonly I[];
  /** The dotted path of a failure. It serves only to compare verdicts, and is not timed. */
  pathOf(issue: I): string;
}
