// Renders one page for each of many users, and writes the pages as JSON: render-many <framework> <count> <file>
import { writeFileSync } from 'node:fs';
import { renderPage } from './request';

const [framework, count, file] = process.argv.slice(2);
const { render } = await import(`./${framework}/server.ts`);

// Every render stops halfway until all have come that far. They then go on in the opposite order.
const paused = [];
const pause = () =>
  new Promise<void>((resume) => {
    if (paused.unshift(resume) === Number(count)) paused.forEach((next) => next());
  });

const pages = await Promise.all(
  Array.from({ length: Number(count) }, (_, index) =>
    renderPage(`user-${index}`, (bus) => render(bus, pause)),
  ),
);
writeFileSync(file, JSON.stringify(pages));
