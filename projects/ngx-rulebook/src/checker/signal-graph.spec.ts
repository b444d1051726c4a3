import { computed, linkedSignal, signal, untracked } from '@angular/core';
import { setPostSignalSetFn } from '@angular/core/primitives/signals';
import { canFollowSignals, dependOn, recordReads, watchReads } from './signal-graph';

type Reads = ReturnType<typeof recordReads>;

const changed = (reads: Reads) => reads.map(({ latest, version }) => latest() !== version);
const written = (reads: Reads) => reads.map(({ isWritten }) => isWritten);

describe("this Angular's signal primitives", () => {
  it('pass the trial that a binding makes of them', () => {
    expect(canFollowSignals()).toBeTrue();
  });

  describe('record what code reads', () => {
    it('in one run, once for each signal, and not inside untracked()', () => {
      const [a, b, unseen] = [signal(0), signal(0), signal(0)];
      const code = jasmine.createSpy().and.callFake(() => a() + b() + a() + untracked(unseen));
      const reads = recordReads(code);
      expect([code.calls.count(), changed(reads)]).toEqual([1, [false, false]]);
      b.set(1);
      unseen.set(1);
      expect(changed(reads)).toEqual([false, true]);
    });

    it('through a computed or a linked signal, which has changed only if its value has', () => {
      const count = signal(1);
      const [isOdd, copy] = [computed(() => count() % 2 === 1), linkedSignal(count)];
      const reads = recordReads(() => [isOdd(), copy()]);
      count.set(3);
      expect(changed(reads)).toEqual([false, true]);
      count.set(4);
      expect(changed(reads)).toEqual([true, true]);
    });

    it('and which of those it wrote, before or after the read, or beneath a computed', () => {
      const [before, after, beneath, onlyRead, onlyWritten] = [signal(0), signal(0), signal(0), signal(0), signal(0)];
      const double = computed(() => beneath() * 2);
      const reads = recordReads(() => {
        before.set(1);
        after.set(before() + after());
        beneath.set(double() + 1);
        onlyWritten.set(onlyRead() + 1);
      });
      expect(written(reads)).toEqual([true, true, true, false]);
    });

    it('inside a computed, which neither refuses the writes nor depends on the reads', () => {
      const [source, copy] = [signal(1), signal(0)];
      const outer = computed(() =>
        recordReads(() => {
          copy.set(source());
        }),
      );
      const reads = outer();
      source.set(2);
      expect([copy(), outer() === reads]).toEqual([1, true]);
    });

    it('apart from what a recording inside it reads', () => {
      const [outer, inner] = [signal(0), signal(0)];
      let innerReads: Reads = [];
      const outerReads = recordReads(() => {
        innerReads = recordReads(inner);
        outer();
      });
      inner.set(1);
      expect([changed(outerReads), changed(innerReads)]).toEqual([[false], [true]]);
    });

    it("and leave another tool's hook on writes working, even after a throw", () => {
      const [count, hook] = [signal(0), jasmine.createSpy()];
      const original = setPostSignalSetFn(hook);
      const writeAndThrow = () => {
        count.set(1);
        throw new Error('Broken.');
      };
      expect(() => recordReads(writeAndThrow)).toThrowError('Broken.');
      expect([setPostSignalSetFn(original) === hook, hook.calls.count()]).toEqual([true, 1]);
    });
  });

  it('have a computed depend on recorded reads', () => {
    const count = signal(1);
    const reads = recordReads(computed(() => count() % 2));
    let runs = 0;
    const follower = computed(() => (dependOn(reads), ++runs));
    expect([1, 3, 4].map((next) => (count.set(next), follower()))).toEqual([1, 1, 2]);
  });

  describe('watch reads with no injector', () => {
    it('and tell once, until they are watched again', () => {
      const [count, onChange] = [signal(0), jasmine.createSpy()];
      const reads = recordReads(computed(() => count() * 2));
      const watch = watchReads(onChange);
      watch(reads);
      count.set(1);
      count.set(2);
      expect(onChange).toHaveBeenCalledTimes(1);
      watch(reads);
      count.set(3);
      expect(onChange).toHaveBeenCalledTimes(2);
    });

    it('and let go of the signals that are no longer among them', () => {
      const [old, fresh, onChange] = [signal(0), signal(0), jasmine.createSpy()];
      const watch = watchReads(onChange);
      watch(recordReads(old));
      watch(recordReads(fresh));
      old.set(1);
      watch([]);
      fresh.set(1);
      expect(onChange).not.toHaveBeenCalled();
    });
  });
});
