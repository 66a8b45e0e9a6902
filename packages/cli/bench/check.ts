// Times `nidana check` on an app of 2,000 topics. After a build: npx tsx packages/cli/bench/check.ts
import { createProject, largeApp } from '../test/project';

const project = createProject(largeApp(40));
for (const [label, ...options] of [['first run', '--update'], ['cached'], ['cached'], ['cached']]) {
  const start = performance.now();
  const { code, stdout, stderr } = await project.nidana('check', 'src/*.ts', ...options);
  if (code !== 0) throw new Error(stdout + stderr);
  console.log(`${label}: ${((performance.now() - start) / 1000).toFixed(2)} s. ${/Checked.*/.exec(stdout)}`);
}
project.remove();
