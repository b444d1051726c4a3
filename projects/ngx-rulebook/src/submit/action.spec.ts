import { HttpEventType, HttpResponse } from '@angular/common/http';
import { FormControl } from '@angular/forms';
import { bindRules } from 'ngx-rulebook';
import { of } from 'rxjs';

const submitGiving = (...values: unknown[]) => bindRules(new FormControl(''), []).submit(() => of(...values));

describe('an action that gives an observable', () => {
  for (const type of [HttpEventType.UploadProgress, HttpEventType.DownloadProgress]) {
    it(`is awaited until its response, when the first event is ${HttpEventType[type]}`, async () => {
      const response = new HttpResponse({ body: 'saved' });
      expect(await submitGiving({ type, loaded: 1 }, response)).toEqual({ status: 'submitted', value: response });
    });
  }

  it('ends at a first value that only looks like an event', async () => {
    for (const value of [{ type: 1, name: 'Ada' }, { type: 2, loaded: 1 }, { type: 2 }]) {
      expect(await submitGiving(value, 'later')).toEqual({ status: 'submitted', value });
    }
  });
});
