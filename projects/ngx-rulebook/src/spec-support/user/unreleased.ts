import type { FormValidation, SubmitResult } from 'ngx-rulebook';

/** The members of a binding that a page uses, with the options and results that the released types lack. */
export interface Binding extends Pick<FormValidation, 'submitting' | 'retry'> {
  submit<R>(
    action: (value: unknown) => Promise<R>,
    options?: { quiet?: boolean; tags?: readonly string[]; intent?: string; markPristine?: boolean },
  ): Promise<SubmitResult<R> & { readonly reason?: 'edited' }>;
  check(...parts: string[]): Promise<boolean>;
  settled?(): Promise<void>;
}
