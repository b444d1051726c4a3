import { type Locator, type Page, expect } from '@playwright/test';

/** The field with this label, found the way a screen reader names it. */
export function field(scope: Page | Locator, label: string): Locator {
  return scope.getByLabel(label, { exact: true });
}

/** The field is marked invalid, and described by this message. */
export async function expectError(input: Locator, message: RegExp): Promise<void> {
  await expect(input).toHaveAccessibleDescription(message);
  await expect(input).toHaveAttribute('aria-invalid', 'true');
}

/** The field is not marked invalid, and has this description: none, or a warning. */
export async function expectValid(input: Locator, description: RegExp | '' = ''): Promise<void> {
  await expect(input).toHaveAccessibleDescription(description);
  await expect(input).not.toHaveAttribute('aria-invalid', 'true');
}

/** A list that fills with the bodies that the page posts to this path. */
export function watchPosts(page: Page, path: string): unknown[] {
  const bodies: unknown[] = [];
  page.on('request', (request) => {
    if (request.method() === 'POST' && new URL(request.url()).pathname === path) bodies.push(request.postDataJSON());
  });
  return bodies;
}
