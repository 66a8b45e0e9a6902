import { setTimeout } from 'node:timers/promises';
import { startShop } from './server';

const port = Number(process.env.PORT || 3000);
if (!Number.isInteger(port) || port < 0 || port > 65_535) {
  console.error(`PORT must be a whole number from 0 to 65535, not "${process.env.PORT}".`);
  process.exit(2);
}

// As slow as a real network, so that a visitor can see each view fetch.
const { url } = await startShop({ port, middleware: (_, next) => setTimeout(300).then(next) });
console.log(`The shop is open at ${url}`);
