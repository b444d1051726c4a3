import {
  CompositeRule,
  IsTrue,
  RuleResult,
  SimpleRule,
  StringIsNotNullEmptyRange,
  StringIsRegExMatch,
  ValidationContext,
  email,
  fromPolicy,
  required,
} from 'ngx-rulebook/core';

// #region classes
class IsUncommon extends SimpleRule {
  constructor(
    name: string,
    message: string,
    public target: string,
  ) {
    super(name, message, true);
  }

  override render(): RuleResult {
    this.isValid = !/password|123456/i.test(this.target);
    return new RuleResult(this, this.target);
  }
}

class PasswordRule extends CompositeRule {
  constructor(name: string, message: string, target: string) {
    super(name, message, true);
    this.rules.push(
      new StringIsNotNullEmptyRange('length', 'Use 12 to 64 characters.', target, 12, 64, true),
      new StringIsRegExMatch('digit', 'Add a digit.', target, /\d/, true),
      new IsUncommon('uncommon', 'Avoid common words.', target),
    );
  }
}
// #endregion

// #region from-policy
export const strongPassword = fromPolicy((value: string) => new PasswordRule('password', 'Too weak.', value));
// #endregion

// #region context
export function checkSignup(address: string, password: string, hasAccepted: boolean): ValidationContext {
  return new ValidationContext()
    .withSource('signup')
    .addRule(new IsTrue('terms', 'Accept the terms.', hasAccepted, true))
    .addRule(new PasswordRule('password', 'Too weak.', password))
    .addRule([required(), email()], address)
    .renderRules();
}
// #endregion
