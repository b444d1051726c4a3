import { provideHttpClient, withInterceptors } from '@angular/common/http';
import { rulebookInterceptor } from 'ngx-rulebook/http';
import { AccountsApi } from './accounts';
import { Accounts } from './signup-rules';

export const signupProviders = [
  { provide: Accounts, useExisting: AccountsApi },
  provideHttpClient(withInterceptors([rulebookInterceptor])),
];
