import { HttpClient } from '@angular/common/http';
import { Injectable, inject } from '@angular/core';
import { checkedBy } from 'ngx-rulebook/http';
import { type Observable, firstValueFrom } from 'rxjs';
import { type Accounts, type Signup, signupRules } from './signup-rules';

@Injectable({ providedIn: 'root' })
export class AccountsApi implements Accounts {
  private readonly http = inject(HttpClient);

  isFree(email: string): Promise<boolean> {
    return firstValueFrom(this.http.get<boolean>('/api/accounts/free', { params: { email } }));
  }

  // #region request
  register(signup: Signup): Observable<unknown> {
    return this.http.post('/api/accounts', signup, { context: checkedBy(signupRules) });
  }
  // #endregion
}
