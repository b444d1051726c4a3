import { HttpParams, type HttpRequest } from '@angular/common/http';
import { type ɵAnyRule as AnyRule, walk } from 'ngx-rulebook/core';
import { type Entries, entriesToObject } from './form-entries';

/** A request's body as its server will read it. It throws for one whose fields the rules could not see. */
export function readBody({ body, headers }: HttpRequest<unknown>, rule: AnyRule): unknown {
  const entries = entriesOf(body);
  if (entries) return entriesToObject(entries, rule);
  if (typeof body === 'string') return readText(body, headers.get('Content-Type') ?? '', rule);
  if (isOpaque(body) && Array.from(walk(rule)).some(({ path }) => path.length)) {
    throw new TypeError(
      `checkedBy cannot read the fields of a body of type ${body.constructor.name}. ` +
        'Send an object, FormData, HttpParams or URLSearchParams.',
    );
  }
  return body;
}

function entriesOf(body: unknown): Entries | undefined {
  if (body instanceof HttpParams) {
    return body.keys().flatMap((name) => (body.getAll(name) ?? []).map((value) => [name, value] as const));
  }
  return body instanceof FormData || body instanceof URLSearchParams ? body : undefined;
}

function readText(text: string, contentType: string, rule: AnyRule): unknown {
  const mediaType = contentType.split(';')[0].trim().toLowerCase();
  if (mediaType === 'application/x-www-form-urlencoded') return entriesToObject(new URLSearchParams(text), rule);
  if (!/[/+]json$/.test(mediaType)) return text;
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new TypeError(`checkedBy cannot read this body: it is sent as ${mediaType}, but is not JSON.`, { cause });
  }
}

/** Bytes, and collections that JSON writes as `{}`. */
function isOpaque(body: unknown): body is object {
  return ArrayBuffer.isView(body) || [Blob, ArrayBuffer, ReadableStream, Map, Set].some((type) => body instanceof type);
}
