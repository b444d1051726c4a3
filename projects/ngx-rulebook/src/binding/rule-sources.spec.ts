import { FormControl, FormGroup } from '@angular/forms';
import { bindRules } from 'ngx-rulebook';
import { loadRulebook } from 'ngx-rulebook/config';
import { required, sameAs } from 'ngx-rulebook/core';
import { Validate, rulesOf } from 'ngx-rulebook/decorators';

const control = <V>(value: V) => new FormControl(value, { nonNullable: true });

describe('rules from a file, on a form', () => {
  const rule = loadRulebook(`<rulebook version="1"><ruleSet name="order">
    <field name="vatId"><when field="isCompany"><if><isTrue/></if><then><required/></then></when></field>
    <field name="total"><max maxField="limit"/></field>
    <field name="city">
      <when field="address"><if><rules><field name="country"><equals value="DE"/></field></rules></if>
      <then><required/></then></when>
    </field>
  </ruleSet></rulebook>`).get('order');

  it('follow the fields that their conditions and bounds name', () => {
    const address = new FormGroup({ country: control('FR') });
    const fields = { isCompany: control(false), vatId: control(''), total: control(5), limit: control(5) };
    const form = new FormGroup({ ...fields, address, city: control('') });
    const validation = bindRules(form, rule);
    expect(form.valid).toBeTrue();

    fields.isCompany.setValue(true);
    expect(fields.vatId.hasError('required')).toBeTrue();
    fields.limit.setValue(4);
    expect(fields.total.hasError('max')).toBeTrue();
    address.controls.country.setValue('DE');
    expect(form.controls.city.hasError('required')).toBeTrue();

    form.reset();
    expect(form.valid).toBeTrue();
    validation.destroy();
  });
});

describe('rules from decorators, on a form', () => {
  it('land on their controls, and follow the fields that they read', () => {
    class Passwords {
      @Validate(required()) password = '';
      @Validate(sameAs('password')) confirm = '';
    }
    const form = new FormGroup({ password: control(''), confirm: control('') });
    const validation = bindRules(form, rulesOf(Passwords));
    expect([form.controls.password.valid, form.controls.confirm.valid]).toEqual([false, true]);
    form.controls.password.setValue('a');
    expect([form.controls.password.valid, form.controls.confirm.valid]).toEqual([true, false]);
    validation.destroy();
  });
});
