import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { serve } from '@hono/node-server';
import { serveStatic } from '@hono/node-server/serve-static';
import { test as base, expect } from '@playwright/test';
import { Hono } from 'hono';
import { createApi } from '../../../src/api/api';

// Angular adds component styles as inline elements. Scripts get no such leave, and nothing gets `unsafe-eval`.
const policy = "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:";
const root = 'dist/demo/browser';

function createSite() {
  const api = createApi();
  return new Hono()
    .all('/api/*', (c) => api.fetch(c.req.raw))
    .use(async (c, next) => {
      c.header('content-security-policy', policy);
      await next();
    })
    .use(serveStatic({ root }), serveStatic({ root, path: 'index.html' }));
}

/**
 * Each test has its own server, with fresh data: the production build and the real API, under a Content Security
 * Policy. A breach of the policy, an uncaught error or a logged one fails the test.
 */
export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's dependencies from this pattern
  baseURL: async ({}, use) => {
    const server = serve({ fetch: createSite().fetch, hostname: '127.0.0.1', port: 0 }) as Server;
    await once(server, 'listening');
    await use(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);
    server.close().closeAllConnections();
  },

  page: async ({ page }, use) => {
    const errors: string[] = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => {
      // The browser logs every refused request, and some tests ask for one.
      if (message.type() === 'error' && !message.text().startsWith('Failed to load resource'))
        errors.push(message.text());
    });
    // A breach that the page catches, such as a probe for eval, is reported only through this event.
    await page.addInitScript(() => {
      addEventListener('securitypolicyviolation', ({ violatedDirective, blockedURI }) => {
        console.error(`Policy breach: ${violatedDirective} ${blockedURI}`);
      });
    });
    await use(page);
    expect(errors).toEqual([]);
  },
});
