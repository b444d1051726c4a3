import { type RuleResult, type RuleViolationError, ɵisObject as isObject } from 'ngx-rulebook/core';
import { warnIfMalformed, warnOfThrow, warnOfUnknownShape } from './console-messages';
import { readDefaultFormats } from './default-formats';
import { isComplete, toResult } from './entries';
import { fieldsOf, parseIfJson } from './json';
import type { ServerErrorReader } from './reader';

/** The statuses with which servers refuse a request's fields. */
const REFUSALS: readonly unknown[] = [400, 409, 422];

type Readers = ServerErrorReader | readonly ServerErrorReader[];

/** The field errors in what an action threw, or undefined if it failed for another reason. */
export function errorsOfRejection(error: unknown, readers: Readers = []): RuleResult[] | undefined {
  const errors = isViolation(error) ? error.report.errors.map(fromReport) : readThrown(error, readers);
  return errors?.length ? errors : undefined;
}

/** The field errors in a response's body, or undefined if neither the readers nor the default formats know it. */
export function readErrors(body: unknown, readers: Readers = []): RuleResult[] | undefined {
  return readWith([readers, readDefaultFormats].flat(), parseIfJson(body));
}

/** The rules behind such an error ran here, so a language can still word their default messages. */
function fromReport(error: RuleResult): RuleResult {
  return { ...toResult(error), params: fieldsOf(error.params), template: error.template };
}

/** It is known by its name, since importing the class would put it in every bundle. */
function isViolation(error: unknown): error is RuleViolationError {
  return error instanceof Error && error.name === 'RuleViolationError' && 'report' in error;
}

/** Reads a response, or a body that an interceptor has taken out of one. */
function readThrown(thrown: unknown, readers: Readers): RuleResult[] | undefined {
  if (!isObject(thrown)) return undefined;
  const status = [thrown['status'], thrown['statusCode']].find((code) => typeof code === 'number');
  // With no status, only a reader can tell a refusal. A bug or a lost connection is an error or an event, not a body.
  if (status === undefined)
    return thrown instanceof Error || thrown instanceof Event ? undefined : readWith([readers].flat(), thrown);
  if (!REFUSALS.includes(status)) return undefined;

  // A response holds its body in `error`. Many bodies have an `error` too, with the name of their status.
  const inner = parseIfJson(thrown['error']);
  const isResponse = thrown['name'] === 'HttpErrorResponse' || isObject(inner);
  const errors = isResponse ? (readErrors(inner, readers) ?? readErrors(thrown)) : readErrors(thrown, readers);
  if ((typeof ngDevMode === 'undefined' || ngDevMode) && !errors) warnOfUnknownShape(isResponse ? inner : thrown);
  return errors;
}

/** Takes the first reader's answer. One complete entry shows that the body was understood, and the rest follow it. */
function readWith(readers: readonly ((body: unknown) => unknown)[], body: unknown): RuleResult[] | undefined {
  try {
    for (const reader of readers) {
      const entries = reader(body);
      if (!entries) continue;
      if ((typeof ngDevMode === 'undefined' || ngDevMode) && reader !== readDefaultFormats)
        warnIfMalformed(body, entries);
      return Array.isArray(entries) && (!entries.length || entries.some(isComplete))
        ? entries.map(toResult)
        : undefined;
    }
  } catch (cause) {
    if (typeof ngDevMode === 'undefined' || ngDevMode) warnOfThrow(body, cause);
  }
  return undefined;
}
