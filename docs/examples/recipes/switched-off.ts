import { ofType, required, rules, when } from 'ngx-rulebook/core';

export interface Checkout {
  wantsInvoice: boolean;
  invoice: { company: string; vatId: string };
}

// #region recipe
export const checkoutRules = rules<Checkout>({
  wantsInvoice: [required(), ofType('boolean')],
  invoice: when((_, { parent }) => parent.wantsInvoice, rules({ company: required(), vatId: required() })),
});
// #endregion
