import { ErrorHandler, Injector } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { bindRules } from 'ngx-rulebook';
import { checkAsync, each } from 'ngx-rulebook/core';
import { fb } from '../spec-support/forms';
import { fakeServer, settle } from '../spec-support/time';

describe('a long run of answers', () => {
  it('is not taken by Angular for an endless loop', async () => {
    const handleError = spyOn(TestBed.inject(ErrorHandler), 'handleError');
    const server = fakeServer<number>();
    const form = fb.array(Array.from({ length: 150 }, (_, index) => index));
    const rule = each(checkAsync('known', server.ask, { debounceMs: 0 }));
    const validation = bindRules(form, rule, { injector: TestBed.inject(Injector) });
    await settle();
    for (const request of server.requests) {
      await new Promise((resolve) => setTimeout(resolve));
      await request.answer(true);
    }
    expect([server.requests.length, validation.isValid(), handleError.calls.count()]).toEqual([150, true, 0]);
  });
});
