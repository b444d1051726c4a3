// All that rests on Angular's signal primitives, which are outside its stable API. No stable one tells which signals code
// has read and also lets it write. The specs of the binding hold this file to each supported version.
import { signal, untracked } from '@angular/core';
import {
  REACTIVE_NODE,
  type ReactiveNode,
  consumerAfterComputation,
  consumerBeforeComputation,
  producerAccessed,
  producerUpdateValueVersion,
  setPostSignalSetFn,
} from '@angular/core/primitives/signals';
import type { ɵSignalRead as SignalRead } from 'ngx-rulebook/core';

function latestVersionOf(node: ReactiveNode): number {
  producerUpdateValueVersion(node);
  return node.version;
}

function consumerWith(traits: Partial<ReactiveNode>): ReactiveNode {
  return Object.assign(Object.create(REACTIVE_NODE) as ReactiveNode, traits);
}

function runAs(consumer: ReactiveNode, code: () => void): void {
  const outer = consumerBeforeComputation(consumer);
  try {
    code();
  } finally {
    consumerAfterComputation(consumer, outer);
  }
}

/** Runs code once, and gives the signals that it read. */
export function recordReads(code: () => void): readonly SignalRead[] {
  let versions: Map<ReactiveNode, number> | undefined;
  let written: Set<ReactiveNode> | undefined;
  const consumer = consumerWith({
    consumerAllowSignalWrites: true,
    consumerOnSignalRead(read) {
      // Angular passes the signal's node, though its type does not say so.
      const node = read as ReactiveNode;
      if (!(versions ??= new Map()).has(node)) versions.set(node, node.version);
    },
  });
  const othersHook = setPostSignalSetFn((node) => {
    (written ??= new Set()).add(node);
    othersHook?.(node);
  });
  try {
    runAs(consumer, code);
  } finally {
    setPostSignalSetFn(othersHook);
  }
  if (!versions) return [];
  return Array.from(versions, ([node, version]) => ({
    signal: node,
    version,
    isWritten: !!written?.has(node) || latestVersionOf(node) !== version,
    latest: latestVersionOf.bind(null, node),
  }));
}

/** Has the calling `computed` or effect run again when one of these signals changes. */
export function dependOn(reads: readonly SignalRead[]): void {
  for (const read of reads) {
    read.latest();
    // Every read was made by `recordReads`.
    producerAccessed(read.signal as ReactiveNode);
  }
}

/**
 * Gives a function that sets the signals to watch, with no injector. After each call of it, `onChange` is told once if one
 * of them may have changed. That is in the middle of the write, where no signal may be read.
 */
export function watchReads(onChange: () => void): (reads: readonly SignalRead[]) => void {
  const consumer = consumerWith({ consumerIsAlwaysLive: true, consumerMarkedDirty: onChange });
  return (reads) => {
    consumer.dirty = false;
    runAs(consumer, dependOn.bind(null, reads));
  };
}

/** Tries all of the above on one signal. */
export function canFollowSignals(): boolean {
  try {
    const [read, written] = [signal(0), signal(0)];
    let notices = 0;
    const watch = watchReads(() => notices++);
    const reads = recordReads(() => {
      written.set(read() + written() + 1);
    }).filter(({ isWritten }) => !isWritten);
    watch(reads);
    untracked(read.set.bind(read, 1));
    return reads.length === 1 && reads[0].latest() !== reads[0].version && notices === 1;
  } catch {
    return false;
  }
}
