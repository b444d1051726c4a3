/** How much a failure matters. Only `Exception` blocks. */
export const Severity = { Exception: 'Exception', Warning: 'Warning', Information: 'Information' } as const;

/** One of the values of {@link Severity}. */
export type Severity = (typeof Severity)[keyof typeof Severity];

/** Whether a failure blocks. A severity that is not known does, so that a typing mistake lets nothing through. */
export function blocks({ severity }: { readonly severity?: Severity }): boolean {
  return severity !== 'Warning' && severity !== 'Information';
}
