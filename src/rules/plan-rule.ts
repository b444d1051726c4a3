import { CompositeRule, IsTrue, Range } from 'ngx-rulebook/core';

export const plans = ['starter', 'team'] as const;
export type Plan = (typeof plans)[number];

/** The terms of each plan, as a business rule made of smaller ones. */
export class PlanRule extends CompositeRule {
  constructor({ plan, seats, isCompany }: { plan: Plan; seats: number; isCompany: boolean }) {
    super('plan', 'This plan does not fit.', true);

    if (plan === 'starter') {
      this.rules.push(new Range('starterSeats', 'Starter has 1 to 3 seats.', seats, 1, 3, true));
    } else {
      this.rules.push(
        new Range('teamSeats', 'Team has 4 to 50 seats.', seats, 4, 50, true),
        new IsTrue('teamCompany', 'Team is for companies.', isCompany, true),
      );
    }
  }
}
