import { Injectable, inject } from '@angular/core';
import { ValidationContext } from 'ngx-rulebook';
import { PlanRule } from '../../rules/plan-rule';
import type { Signup } from '../../rules/signup';
import { AccountsApi } from './accounts-api';

/** The business side of signing up. It knows nothing of forms. */
@Injectable()
export class Registration {
  private readonly api = inject(AccountsApi);
  readonly context = inject(ValidationContext);

  /** Resolves to whether an account was made. When the business rules refuse, `context` says why. */
  async register(signup: Signup): Promise<boolean> {
    this.context.clear().withSource('Registration').addRule(new PlanRule(signup)).renderRules();
    if (!this.context.isValid()) return false;

    await this.api.create(signup);
    return true;
  }
}
