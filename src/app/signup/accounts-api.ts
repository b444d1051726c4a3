import { HttpClient } from '@angular/common/http';
import { Injectable, inject } from '@angular/core';
import { checkedBy } from 'ngx-rulebook/http';
import { firstValueFrom, fromEvent, takeUntil } from 'rxjs';
import { type Accounts, type Signup, registrationRules } from '../../rules/signup';

@Injectable({ providedIn: 'root' })
export class AccountsApi implements Accounts {
  private readonly http = inject(HttpClient);

  async isFree(email: string, signal: AbortSignal): Promise<boolean> {
    const request = this.http.get<{ isFree: boolean }>('/api/accounts/free', { params: { email } });
    const { isFree } = await firstValueFrom(request.pipe(takeUntil(fromEvent(signal, 'abort'))));
    return isFree;
  }

  /** A body that breaks the rules is never sent. */
  async create(signup: Signup): Promise<void> {
    await firstValueFrom(this.http.post('/api/accounts', signup, { context: checkedBy(registrationRules) }));
  }
}
