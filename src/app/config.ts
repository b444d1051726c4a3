import { provideHttpClient, withFetch, withInterceptors } from '@angular/common/http';
import type { ApplicationConfig } from '@angular/core';
import { provideRouter } from '@angular/router';
import { provideRulebook } from 'ngx-rulebook';
import { rulebookInterceptor } from 'ngx-rulebook/http';
import { Accounts } from '../rules/signup';
import { language, locale } from './language/locale';
import { ownMessages } from './language/own-messages';
import { routes } from './routes';
import { showWhen } from './shared/show-when';
import { AccountsApi } from './signup/accounts-api';

export const appConfig: ApplicationConfig = {
  providers: [
    provideRouter(routes),
    provideHttpClient(withFetch(), withInterceptors([rulebookInterceptor])),
    provideRulebook({
      language,
      locale,
      messages: () => ownMessages[locale()],
      showWhen,
    }),
    // Rules ask the injector for their services.
    { provide: Accounts, useExisting: AccountsApi },
  ],
};
