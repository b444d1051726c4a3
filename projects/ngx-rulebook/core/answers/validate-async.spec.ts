import {
  RuleViolationError,
  all,
  any,
  assertValidAsync,
  check,
  checkAsync,
  convert,
  each,
  firstFailure,
  not,
  required,
  rules,
  validateAsync,
  when,
} from 'ngx-rulebook/core';
import { BehaviorSubject, EMPTY, Subject, throwError } from 'rxjs';
import { UNCHECKED, breakDown, breakdown, failing, listed, warning } from '../spec-support/failures';
import { after, never, useFakeTime } from '../spec-support/time';

describe('validateAsync', () => {
  const time = useFakeTime();
  const yes = checkAsync('yes', () => Promise.resolve(true));
  const no = checkAsync('no', () => Promise.resolve(false));
  const down = checkAsync('down', () => Promise.reject(breakdown));
  const run = async (...args: Parameters<typeof validateAsync>) => listed(await validateAsync(...args));

  afterEach(() => {
    expect(time.timers()).withContext('timers left').toBe(0);
  });

  it('reports in the order of the rules, not of their answers, and without a debounce', async () => {
    const slow = checkAsync('slow', (ms: number) => after(ms, false));
    const failures = run(rules({ a: slow, b: required(), c: slow }), { a: 20, c: 10 });
    await time.elapse(10);
    await time.elapse(10);

    expect(await failures).toEqual(['slow@a', 'required@b', 'slow@c']);
  });

  it('gives an async rule the same context as a sync one', async () => {
    const seen: unknown[] = [];
    const spy = checkAsync('spy', (_, { parent, root, path, get }) => seen.push([parent, root, path, get('id')]) > 0);
    const order = { line: { qty: 1 } };

    await validateAsync([rules({ line: rules({ qty: spy }) }), spy], order, { services: new Map([['id', 7]]) });

    expect(seen).toEqual([
      [order.line, order, ['line', 'qty'], 7],
      [undefined, order, [], 7],
    ]);
  });

  it("calls the application's code once for each value, and reads each field once", async () => {
    const [test, parse, read] = [true, { b: 1 }, 'a'].map((answer) => jasmine.createSpy().and.returnValue(answer));
    const rule = rules({ a: [check('sync', test), convert(parse, rules({ b: [yes, no] }))] });

    expect(await run(rule, Object.defineProperty({}, 'a', { get: read }), { trace: true })).toEqual(['no@a.b']);
    expect([test, parse, read].map(({ calls }) => calls.count())).toEqual([1, 1, 1]);
  });

  describe('holds an async rule back', () => {
    it('when a sync rule of the same value blocks, wherever that is listed', async () => {
      const ask = jasmine.createSpy();
      const costly = checkAsync('costly', ask);

      expect(await run([costly, required()], '')).toEqual(['required']);
      expect(await run([required(), when([], all([costly], { severity: 'Warning' }))], '')).toEqual(['required']);
      expect(await run([any([costly]), not(costly), required()], '')).toEqual(['required']);
      expect(ask).not.toHaveBeenCalled();
    });

    it('but not for a warning, another field or another row', async () => {
      expect(await run([warning(), no], 1)).toEqual(['warning', 'no']);
      expect(await run(rules({ a: required(), b: no }, no), {})).toEqual(['required@a', 'no@b', 'no']);
      expect(await run(each([required(), no]), ['', 'a'])).toEqual(['required@0', 'no@1']);
    });
  });

  describe('with an async rule inside logic', () => {
    it('inverts it, and chooses by it', async () => {
      expect([await run(not(yes), 1), await run(not(no), 1)]).toEqual([['not'], []]);
      expect([await run(any([no, yes]), 1), await run(any([no, no]), 1)]).toEqual([[], ['any']]);
      expect(await run([when(yes, failing('a')), when(no, failing('b'))], 1)).toEqual(['a']);
    });

    it('never turns a rejection into a pass', async () => {
      for (const rule of [not(down), when(down, []), any([down, no]), all([down], { severity: 'Warning' })]) {
        expect((await validateAsync(rule, 1)).errors.map(({ cause }) => cause)).toEqual([breakdown]);
      }
    });
  });

  describe('with a rule that gives no answer', () => {
    it('blocks with the cause when it rejects, throws or errs', async () => {
      for (const test of [() => Promise.reject(breakdown), breakDown, () => throwError(() => breakdown)]) {
        const { errors } = await validateAsync(checkAsync('free', test, { message: 'Taken.' }), 1);

        expect(errors.map(({ message, cause }) => [message, cause])).toEqual([[UNCHECKED, breakdown]]);
      }
    });

    it('blocks when its observable completes with no value', async () => {
      const { errors } = await validateAsync(
        checkAsync('free', () => EMPTY),
        1,
      );

      expect(String(errors[0].cause)).toContain('completed with no value');
    });

    it('times out after ten seconds, and aborts its signal', async () => {
      let signal: AbortSignal | undefined;
      const silent = checkAsync('silent', (_, context) => ((signal = context.signal), never()));
      const report = validateAsync(rules({ a: required(), b: silent }), {});

      await time.elapse(9999);
      expect(signal?.aborted).toBeFalse();
      await time.elapse(1);
      expect(listed(await report)).toEqual(['required@a', 'silent@b']);
      expect(String((await report).errors[1].cause)).toBe('TimeoutError: No answer within 10000 ms.');
      expect(signal?.reason).toBe((await report).errors[1].cause);
    });

    it('takes its own time limit, which may be endless', async () => {
      const patient = checkAsync('patient', () => after(60_000, true), { timeoutMs: Infinity });
      const failures = run([checkAsync('hasty', () => after(6, true), { timeoutMs: 5 }), patient], 1);
      await time.elapse(5);
      await time.elapse(60_000);

      expect(await failures).toEqual(['hasty']);
    });

    it("only warns with onError: 'warn', which does not soften a plain no", async () => {
      const lenient = checkAsync('free', (value) => (value ? breakDown() : false), { onError: 'warn' });

      for (const rule of [lenient, not(lenient), when(lenient, failing())]) {
        const report = await validateAsync(rule, 1);

        expect([report.isValid, report.warnings.map(({ message }) => message)]).toEqual([true, [UNCHECKED]]);
      }
      expect((await validateAsync(lenient, 0)).isValid).toBeFalse();
    });

    it('lets what follows run after such a warning, whatever failed elsewhere', async () => {
      const lenient = checkAsync('free', breakDown, { onError: 'warn' });
      const steps = firstFailure([not([lenient, no]), failing('next')]);

      expect(await run(rules({ a: required(), b: steps }), {})).toEqual(['required@a', 'free@b', 'next@b']);
    });
  });

  it('takes the first value of an observable, and unsubscribes', async () => {
    const [now, later] = [new BehaviorSubject(true), new Subject<boolean>()];
    const failures = run([checkAsync('now', () => now), checkAsync('later', () => later)], 1);
    await time.elapse();
    later.next(false);
    later.next(true);

    expect(await failures).toEqual(['later']);
    expect([now.observed, later.observed]).toEqual([false, false]);
  });

  describe('on a long list', () => {
    function meter() {
      const counts = { started: 0, flying: 0, most: 0 };
      const rule = checkAsync('row', async (row: number) => {
        counts.started++;
        counts.most = Math.max(counts.most, ++counts.flying);
        for (let turns = (row * 7) % 11; turns >= 0; turns--) await Promise.resolve();
        counts.flying--;
        return row % 1000 !== 0;
      });
      return { counts, list: each(rule) };
    }
    const rows = (length: number) => Array.from({ length }, (_, index) => index);

    it('keeps 16 of 10,000 rows in flight, and reports in row order', async () => {
      const { counts, list } = meter();

      expect(await run(list, rows(10_000))).toEqual(rows(10).map((index) => `row@${index * 1000}`));
      expect(counts).toEqual({ started: 10_000, flying: 0, most: 16 });
    });

    it('takes another bound, of at least one', async () => {
      for (const [concurrency, most] of [
        [3, 3],
        [0, 1],
      ]) {
        const { counts, list } = meter();
        await run(list, rows(20), { concurrency });

        expect(counts.most).toBe(most);
      }
    });

    it('stops asking soon after maxFailures', async () => {
      const { counts, list } = meter();
      const report = await validateAsync(list, Array(1000).fill(0), { maxFailures: 20 });

      expect([listed(report), report.truncated]).toEqual([rows(20).map((index) => `row@${index}`), true]);
      expect(counts.started).toBeLessThan(100);
    });

    it('starts the time limit of a row when its turn comes', async () => {
      const list = each(checkAsync('row', () => after(8, true), { timeoutMs: 10 }));
      const failures = run(list, [1, 2], { concurrency: 1 });
      await time.elapse(8);
      await time.elapse(8);

      expect(await failures).toEqual([]);
    });
  });

  describe('with a signal', () => {
    it('rejects with its reason, aborts the rules in flight and starts no more', async () => {
      const controller = new AbortController();
      const signals: AbortSignal[] = [];
      const answers = new Subject<boolean>();
      const list = each(checkAsync('row', (_, { signal }) => (signals.push(signal), answers)));
      const report = validateAsync(list, [1, 2, 3, 4], { signal: controller.signal, concurrency: 2 });
      await time.elapse();
      controller.abort(breakdown);

      await expectAsync(report).toBeRejectedWith(breakdown);
      await time.elapse();
      expect([signals.map(({ aborted }) => aborted), answers.observed]).toEqual([[true, true], false]);
    });

    it('starts nothing when it was aborted before, or at once', async () => {
      const ask = jasmine.createSpy();
      const controller = new AbortController();
      const start = () => validateAsync(checkAsync('ask', ask), 1, { signal: controller.signal });
      const started = start();
      controller.abort(breakdown);

      await expectAsync(started).toBeRejectedWith(breakdown);
      await expectAsync(start()).toBeRejectedWith(breakdown);
      expect(ask).not.toHaveBeenCalled();
    });

    it('can be aborted by one of its own rules', async () => {
      for (const make of [check, checkAsync]) {
        const [controller, answers, ask] = [new AbortController(), new Subject<boolean>(), jasmine.createSpy()];
        const quit = make('quit', () => {
          controller.abort(breakdown);
          return (make === check || answers) as never;
        });

        await expectAsync(
          validateAsync([quit, checkAsync('next', ask)], 1, { signal: controller.signal }),
        ).toBeRejectedWith(breakdown);
        await time.elapse();
        expect([ask.calls.count(), answers.observed]).toEqual([0, false]);
      }
    });

    it('leaves no listener on it, and does not abort a rule that has answered', async () => {
      const { signal } = new AbortController();
      const added = spyOn(signal, 'addEventListener').and.callThrough();
      const removed = spyOn(signal, 'removeEventListener').and.callThrough();
      let own: AbortSignal | undefined;

      await validateAsync(
        checkAsync('quick', (_, context) => !!(own = context.signal)),
        1,
        { signal },
      );

      expect(removed.calls.allArgs().map(([, listener]) => listener)).toEqual([added.calls.argsFor(0)[1]]);
      expect([added.calls.count(), own?.aborted]).toEqual([1, false]);
    });
  });

  it('rejects through assertValidAsync only when something blocks', async () => {
    await expectAsync(assertValidAsync(no, 1)).toBeRejectedWithError(RuleViolationError);
    expect((await assertValidAsync([yes, warning()], 1)).passCount).toBe(1);
  });
});
