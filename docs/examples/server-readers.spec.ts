import { HttpErrorResponse } from '@angular/common/http';
import { FormControl, FormGroup } from '@angular/forms';
import { bindRules } from 'ngx-rulebook';
import { throwError } from 'rxjs';
import { OrderForm, shopErrors } from './server-readers';

const refuse = (error: unknown) => () => throwError(() => new HttpErrorResponse({ status: 400, error }));

describe("the manual's readers", () => {
  it("put NestJS's message on its control", async () => {
    const { form, validation } = new OrderForm();
    form.setValue({ name: 'Spares' });
    await validation.submit(refuse({ statusCode: 400, message: ['name must be lowercase'] }));
    expect(form.getError('server', 'name')).toEqual({ message: 'name must be lowercase' });
  });

  it("read the shop's own format, and leave another to the defaults", async () => {
    const form = new FormGroup({ name: new FormControl('Spares') });
    const validation = bindRules(form, [], { serverErrors: shopErrors });
    await validation.submit(refuse({ problems: [{ input: 'name', text: 'Taken.', code: 'free' }] }));
    expect(form.controls.name.errors).toEqual({ free: { message: 'Taken.' } });
    validation.setServerErrors({ errors: { name: ['Too long.'] } });
    expect(form.controls.name.errors).toEqual({ server: { message: 'Too long.' } });
  });
});
