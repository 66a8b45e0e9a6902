import { allPages, problemsOf, REPOSITORY } from './problems';

const named = process.argv.slice(2);
const problems = problemsOf(REPOSITORY, named.length > 0 ? named : allPages());
console.log(problems.join('\n') || 'The links and the code are in order.');
process.exitCode = problems.length > 0 ? 1 : 0;
