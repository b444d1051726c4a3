/** The part of Zone.js that is used here. The specs load it even where Angular does without. */
interface Zone {
  run<T>(code: () => T): T;
  fork(spec: {
    name: string;
    onScheduleTask(
      parent: { scheduleTask(target: Zone, task: object): object },
      current: Zone,
      target: Zone,
      task: object,
    ): object;
  }): Zone;
}
declare const Zone: { readonly current: Zone };

/** Far more runs of a rule, or turns of the event loop, than any sequence needs. */
const FROZEN = 20_000;

/** Counts what the library does, and cuts an endless loop short so that it fails the spec and does not hang it. */
export class Work {
  runs = 0;
  renders = 0;
  private tasks = 0;
  private readonly zone = Zone.current.fork({
    name: 'attempts',
    onScheduleTask: (parent, _, target, task) => (++this.tasks > FROZEN ? task : parent.scheduleTask(target, task)),
  });

  get isFrozen() {
    return this.runs > FROZEN || this.tasks > FROZEN;
  }

  countRun() {
    if (++this.runs > FROZEN) throw new Error('The rules run without end.');
    return true;
  }

  /** Runs code whose promises and timers are dropped once there have been too many. */
  guard<T>(code: () => T) {
    return this.zone.run(code);
  }
}
