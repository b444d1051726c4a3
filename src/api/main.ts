import { serve } from '@hono/node-server';
import { createApi } from './api';

serve({ fetch: createApi().fetch, hostname: '127.0.0.1', port: Number(process.env['API_PORT'] ?? 4300) }, (address) => {
  console.log(`API: http://${address.address}:${address.port}/api`);
});
