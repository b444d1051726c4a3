import { HttpErrorResponse, HttpResponse, provideHttpClient, withInterceptors } from '@angular/common/http';
import { TestBed } from '@angular/core/testing';
import { of, throwError } from 'rxjs';
import { Login } from './login';

/** A filled login form, whose server answers with these statuses in turn. */
async function filledLogin(...statuses: number[]) {
  const server = () => {
    const status = statuses.shift();
    return status === 200 ? of(new HttpResponse()) : throwError(() => new HttpErrorResponse({ status }));
  };
  TestBed.configureTestingModule({ providers: [provideHttpClient(withInterceptors([server]))] });
  const fixture = TestBed.createComponent(Login);
  fixture.componentInstance.form.setValue({ name: 'reader', password: 'guess' });
  await fixture.whenStable();
  return fixture;
}

describe('the recipe for a login', () => {
  it('shows a refusal in the focused summary, blames no field, and lets the user try again', async () => {
    const fixture = await filledLogin(401, 200);
    const login = fixture.componentInstance;
    expect((await login.logIn()).status).toBe('rejected');
    await fixture.whenStable();
    const summary = (fixture.nativeElement as HTMLElement).querySelector('rb-summary');
    expect(summary?.textContent).toContain('The name or the password is wrong.');
    expect(document.activeElement).toBe(summary);
    expect(Object.values(login.form.controls).map(({ errors }) => errors)).toEqual([null, null]);

    expect((await login.logIn()).status).toBe('submitted');
    expect(login.validation.errors()).toEqual([]);
  });

  it('leaves any other failure to the caller', async () => {
    const { componentInstance: login } = await filledLogin(500);
    await expectAsync(login.logIn()).toBeRejectedWith(jasmine.objectContaining({ status: 500 }));
  });
});
