import { bindRules } from 'ngx-rulebook';
import { fb } from '../../projects/ngx-rulebook/src/spec-support/forms';
import { profileRules } from './existing-validator';

describe('the example of an existing validator', () => {
  it("keeps the validator's key, and gives it a message", () => {
    const form = fb.group({ handle: 'book club' });
    bindRules(form, profileRules);
    expect(form.controls.handle.errors).toEqual({ spaces: { message: 'Leave out the spaces.' } });
    form.controls.handle.setValue('bookclub');
    expect(form.valid).toBeTrue();
  });
});
