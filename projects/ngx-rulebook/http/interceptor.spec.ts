import { HttpClient, HttpContext, HttpContextToken, provideHttpClient, withInterceptors } from '@angular/common/http';
import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import { TestBed } from '@angular/core/testing';
import { FormControl, FormGroup } from '@angular/forms';
import { bindRules } from 'ngx-rulebook';
import { RuleViolationError, checkAsync, min, required, rules } from 'ngx-rulebook/core';
import { checkedBy, rulebookInterceptor } from 'ngx-rulebook/http';
import { firstValueFrom } from 'rxjs';
import { settle } from '../src/spec-support/time';

const qtyRules = rules({ qty: min(1) });
const stockRules = rules({
  sku: checkAsync('inStock', (sku: string, { get }) => get(HttpClient).get<boolean>(`/stock/${sku}`)),
});

describe('rulebookInterceptor', () => {
  let http: HttpClient;
  let server: HttpTestingController;

  beforeEach(() => {
    TestBed.configureTestingModule({
      providers: [provideHttpClient(withInterceptors([rulebookInterceptor])), provideHttpClientTesting()],
    });
    http = TestBed.inject(HttpClient);
    server = TestBed.inject(HttpTestingController);
  });

  afterEach(() => {
    server.verify();
  });

  const post = (body: unknown, context?: HttpContext) => firstValueFrom(http.post('/orders', body, { context }));

  it('sends a valid body, and any request that names no rules', async () => {
    const answers = [post({ qty: 1 }, checkedBy(qtyRules)), post({ qty: 0 })];
    for (const request of server.match('/orders')) request.flush('sent');
    expect(await Promise.all(answers)).toEqual(['sent', 'sent']);
  });

  it('never sends an invalid body', async () => {
    await expectAsync(post({ qty: 0 }, checkedBy(qtyRules))).toBeRejectedWithError(RuleViolationError, /min at qty/);
  });

  it('awaits async rules, which reach services', async () => {
    const [sent, refused] = ['a', 'b'].map((sku) => post({ sku }, checkedBy(stockRules)));
    await settle();
    server.expectOne('/stock/b').flush(false);
    await expectAsync(refused).toBeRejectedWithError(RuleViolationError);
    server.expectOne('/stock/a').flush(true);
    await settle();
    server.expectOne('/orders').flush('sent');
    expect(await sent).toBe('sent');
  });

  it('stops the check when the caller unsubscribes', async () => {
    const subscription = http.post('/orders', { sku: 'a' }, { context: checkedBy(stockRules) }).subscribe();
    await settle();
    subscription.unsubscribe();
    expect(server.expectOne('/stock/a').cancelled).toBeTrue();
  });

  it('adds to a context, and to the rules that it has', async () => {
    const token = new HttpContextToken(() => '');
    const context = checkedBy(rules({ sku: required() }), checkedBy(qtyRules, new HttpContext().set(token, 'kept')));
    await expectAsync(post({ qty: 0 }, context)).toBeRejectedWithError(/min at qty, required at sku/);
    expect(context.get(token)).toBe('kept');
  });

  it("has submit put the failures on the form, like a server's", async () => {
    const form = new FormGroup({ qty: new FormControl(0) });
    expect(await bindRules(form, []).submit((order) => post(order, checkedBy(qtyRules)))).toEqual({
      status: 'rejected',
    });
    expect(form.controls.qty.hasError('min')).toBeTrue();
  });
});
