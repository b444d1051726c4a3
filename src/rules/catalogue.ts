/** What can be ordered, and its price in euros. */
export const prices = { Keyboard: 80, Monitor: 240, Cable: 6, Webcam: 55 };

export type Product = keyof typeof prices;

// `Object.keys` is typed as plain strings.
export const products = Object.keys(prices) as Product[];
