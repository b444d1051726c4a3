import {
  HttpClient,
  HttpEventType,
  type HttpInterceptorFn,
  HttpResponse,
  provideHttpClient,
  withInterceptors,
} from '@angular/common/http';
import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import { ApplicationRef, Injector, signal } from '@angular/core';
import { toObservable } from '@angular/core/rxjs-interop';
import { TestBed } from '@angular/core/testing';
import { bindRules } from 'ngx-rulebook';
import { checkAsync } from 'ngx-rulebook/core';
import { type Observable, catchError, finalize, firstValueFrom, of, switchMap, take } from 'rxjs';
import { fb, listed } from '../spec-support/forms';
import { settle } from '../spec-support/time';

function connect(...interceptors: HttpInterceptorFn[]) {
  TestBed.configureTestingModule({
    providers: [provideHttpClient(withInterceptors(interceptors)), provideHttpClientTesting()],
  });
  return {
    http: TestBed.inject(HttpClient),
    server: TestBed.inject(HttpTestingController),
    injector: TestBed.inject(Injector),
  };
}

describe('an async rule behind an interceptor', () => {
  const ways: Record<string, (request: Observable<boolean>) => Observable<boolean> | Promise<boolean>> = {
    'gives the request': (request) => request,
    'awaits the request': (request) => firstValueFrom(request),
    'awaits it, and passes on an error': (request) => firstValueFrom(request.pipe(catchError(() => of(true)))),
  };

  for (const [way, ask] of Object.entries(ways)) {
    it(`that counts requests in a signal asks once, when it ${way}`, async () => {
      const count = signal(0);
      const { http, server, injector } = connect((request, next) => {
        count.set(count() + 1);
        return next(request).pipe(finalize(count.update.bind(count, (open) => open - 1)));
      });
      const validation = bindRules(
        fb.control('taken'),
        checkAsync('free', () => ask(http.get<boolean>('/free'))),
        { injector },
      );
      const result = validation.submit(() => 'sent');
      await settle();
      expect(count()).toBe(1);
      server.expectOne('/free').flush(false);
      expect([await result, validation.errors()[0].params]).toEqual([{ status: 'invalid' }, {}]);
      await TestBed.inject(ApplicationRef).whenStable();
      server.verify();
      expect(count()).toBe(0);
    });
  }

  describe('that calls toObservable', () => {
    function signup(way: string) {
      const token = signal('secret');
      const { http, server, injector } = connect((request, next) =>
        toObservable(token).pipe(
          take(1),
          switchMap(() => next(request)),
        ),
      );
      const validation = bindRules(
        fb.control('free'),
        checkAsync('free', () => ways[way](http.get<boolean>('/free'))),
        { injector },
      );
      return { server, result: validation.submit(() => 'sent') };
    }

    it('asks, when it gives the request', async () => {
      const { server, result } = signup('gives the request');
      await settle();
      TestBed.tick();
      server.expectOne('/free').flush(true);
      expect((await result).status).toBe('submitted');
    });

    it('asks or else blocks and says what to change, when it awaits the request', async () => {
      const warn = spyOn(console, 'warn');
      const { server, result } = signup('awaits the request');
      await settle();
      TestBed.tick();
      // Angular 22 runs interceptors untracked.
      const requests = server.match('/free');
      for (const request of requests) request.flush(false);
      expect(await result).toEqual({ status: 'invalid' });
      if (!requests.length) expect(warn.calls.argsFor(0)[0]).toContain('untracked()');
    });
  });
});

describe('an action that gives HttpEvents', () => {
  async function upload() {
    const { http, server } = connect();
    const validation = bindRules(fb.group({ title: 'Scan' }), []);
    const result = validation.submit((value) => http.post('/scans', value, { observe: 'events' }));
    await settle();
    const request = server.expectOne('/scans');
    request.event({ type: HttpEventType.UploadProgress, loaded: 5, total: 10 });
    await settle();
    expect([request.cancelled, validation.submitting()]).toEqual([false, true]);
    return { validation, result, request };
  }

  it('is awaited until its response', async () => {
    const { result, request } = await upload();
    request.flush({ id: 7 });
    expect(await result).toEqual({ status: 'submitted', value: jasmine.any(HttpResponse) });
  });

  it('is rejected by a 422', async () => {
    const { validation, result, request } = await upload();
    request.flush({ errors: { title: ['Taken.'] } }, { status: 422, statusText: 'Refused' });
    expect([await result, listed(validation.errors())]).toEqual([{ status: 'rejected' }, ['title:server']]);
  });

  it('is not mistaken for one that gives a record with a type', async () => {
    const record = { type: 0, name: 'Basic' };
    expect(await bindRules(fb.control(''), []).submit(() => of(record))).toEqual({
      status: 'submitted',
      value: record,
    });
  });
});
