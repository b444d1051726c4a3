import { HttpClient } from '@angular/common/http';
import { Injectable, inject, signal } from '@angular/core';
import { loadRulebook } from 'ngx-rulebook/config';
import type { Rule } from 'ngx-rulebook/core';
import { firstValueFrom } from 'rxjs';
import { type Credit, type Order, orderRules } from '../../rules/order';

export interface Receipt {
  number: number;
  total: number;
}

@Injectable({ providedIn: 'root' })
export class OrdersApi implements Credit {
  private readonly http = inject(HttpClient);
  private readonly credit = signal(0);
  readonly limit = this.credit.asReadonly();

  /** Fetches the credit limit and the API's own rule file, and gives the rules of an order. */
  async loadRules(): Promise<Rule<Order>> {
    const [file, { limit }] = await Promise.all([
      firstValueFrom(this.http.get('/api/orders/rules', { responseType: 'text' })),
      firstValueFrom(this.http.get<{ limit: number }>('/api/orders/credit')),
    ]);
    this.credit.set(limit);
    return orderRules(loadRulebook(file));
  }

  async raiseLimit(): Promise<void> {
    const { limit } = await firstValueFrom(this.http.post<{ limit: number }>('/api/orders/credit/raise', null));
    this.credit.set(limit);
  }

  place(order: Order): Promise<Receipt> {
    return firstValueFrom(this.http.post<Receipt>('/api/orders', order));
  }
}
