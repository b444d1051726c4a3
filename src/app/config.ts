import { provideHttpClient, withFetch, withInterceptors } from '@angular/common/http';
import type { ApplicationConfig } from '@angular/core';
import { provideRouter } from '@angular/router';
import { provideRulebook } from 'ngx-rulebook';
import { rulebookInterceptor } from 'ngx-rulebook/http';
import { Accounts } from '../rules/signup';
import { germanMessages } from './language/german-messages';
import { locale } from './language/locale';
import { routes } from './routes';
import { showWhen } from './shared/show-when';
import { AccountsApi } from './signup/accounts-api';

export const appConfig: ApplicationConfig = {
  providers: [
    provideRouter(routes),
    provideHttpClient(withFetch(), withInterceptors([rulebookInterceptor])),
    provideRulebook({
      locale,
      // English needs no messages here: each rule carries its own.
      messages: () => (locale() === 'de' ? germanMessages : {}),
      showWhen,
    }),
    // Rules ask the injector for their services.
    { provide: Accounts, useExisting: AccountsApi },
  ],
};
