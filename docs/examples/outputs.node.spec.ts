import { RuleViolationError } from 'ngx-rulebook/core';
import { type Account, Bank, transferAt } from './outputs';

class MemoryBank extends Bank {
  readonly loaded: string[] = [];
  readonly moves: string[] = [];

  find(id: string): Promise<Account | undefined> {
    this.loaded.push(id);
    return Promise.resolve(id === 'nobody' ? undefined : { id, balance: 10 });
  }

  move(payer: Account, payee: Account, amount: number): Promise<string> {
    const receipt = `${payer.id}>${payee.id}:${amount}`;
    this.moves.push(receipt);
    return Promise.resolve(receipt);
  }
}

describe('the example of outputs', () => {
  it('hands each of two concurrent operations its own accounts, loaded once', async () => {
    const bank = new MemoryBank();
    const transfer = transferAt(bank);
    const both = [transfer({ from: 'a', to: 'b', amount: 1 }), transfer({ from: 'c', to: 'd', amount: 10 })];
    expect(await Promise.all(both)).toEqual(['a>b:1', 'c>d:10']);
    expect(bank.loaded).toEqual(['a', 'c', 'b', 'd']);
  });

  it('stops at the first failure, and moves nothing', async () => {
    const bank = new MemoryBank();
    const transfer = transferAt(bank);
    await expectAsync(transfer({ from: 'nobody', to: 'b', amount: 1 })).toBeRejectedWithError(
      RuleViolationError,
      /payer at from\.$/,
    );
    expect(bank.loaded).toEqual(['nobody']);
    await expectAsync(transfer({ from: 'a', to: 'b', amount: 11 })).toBeRejectedWithError(/funds at amount/);
    expect(bank.moves).toEqual([]);
  });
});
