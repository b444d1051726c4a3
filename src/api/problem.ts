import { STATUS_CODES } from 'node:http';

/** A response whose body is RFC 9457 problem details. */
export function problem(status: number, details: object): Response {
  return Response.json(
    { ...details, title: STATUS_CODES[status], status },
    { status, headers: { 'content-type': 'application/problem+json' } },
  );
}
