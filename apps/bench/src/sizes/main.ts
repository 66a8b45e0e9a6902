import { readFileSync, writeFileSync } from 'node:fs';
import { sizeReport, withReport } from './report';
import { JOBS } from './stacks';

const page = new URL('../../../../docs/comparison.md', import.meta.url);
const report = await sizeReport(JOBS);
writeFileSync(page, withReport(readFileSync(page, 'utf8'), report));
console.log(report);
