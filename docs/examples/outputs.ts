import { check, firstFailure, guarded, lookupAsync, min, required, rules } from 'ngx-rulebook/core';

export interface Account {
  id: string;
  balance: number;
}

export interface Transfer {
  from: string;
  to: string;
  amount: number;
}

// #region rules
export abstract class Bank {
  abstract find(id: string): Promise<Account | undefined>;
  abstract move(payer: Account, payee: Account, amount: number): Promise<string>;
}

const transferRules = firstFailure<Transfer>([
  rules<Transfer>({ amount: [required(), min(0, { exclusive: true })] }),
  lookupAsync('payer', ({ from }, { get }) => get(Bank).find(from), { at: 'from' }),
  lookupAsync('payee', ({ to }, { get }) => get(Bank).find(to), { at: 'to' }),
  check('funds', ({ amount }, { outputs }) => (outputs['payer'] as Account).balance >= amount, { at: 'amount' }),
]);

export function transferAt(bank: Bank): (transfer: Transfer) => Promise<string> {
  return guarded(
    transferRules,
    ({ amount }: Transfer, { outputs }) => bank.move(outputs['payer'] as Account, outputs['payee'] as Account, amount),
    { services: new Map([[Bank, bank]]) },
  );
}
// #endregion
