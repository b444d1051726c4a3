import { HttpErrorResponse } from '@angular/common/http';

/** Sends JSON, and answers or fails as `HttpClient` does. */
export async function post(url: string, value: unknown): Promise<unknown> {
  const response = await fetch(url, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify(value),
  });
  const body = await response.json();
  if (!response.ok) throw new HttpErrorResponse({ status: response.status, error: body });
  return body;
}
