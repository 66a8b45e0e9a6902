import { createServer } from 'vite';

const server = await createServer({
  server: { host: '127.0.0.1', port: 0, fs: { allow: [process.cwd(), process.argv[2]] } },
});
await server.listen();
process.send(server.resolvedUrls.local[0]);
