import { createRequire } from 'node:module';
import { check } from './commands/check';
import type { Command, Load, Outcome } from './commands/command';
import { diff } from './commands/diff';
import { graph } from './commands/graph';
import { Misuse } from './misuse';

const COMMANDS: Record<string, Command> = { graph, check, diff };

const USAGE = `Usage:
  nidana graph <files…> [--format mermaid|dot|json|html] [--features] [--out file]
      Draws the data flow. --features draws one node for each feature.

  nidana check <files…> [--baseline nidana.graph.json] [--update] [--json]
      Fails on what a bus would refuse, and on a dependency between features
      that the baseline lacks. --update writes the baseline.

  nidana diff <before.json> <after.json>
      Describes the change between two graphs or baselines, in Markdown.

The files are TypeScript or JavaScript modules that export topologies, services,
arrays of them or a bus. They are evaluated, but nothing is started.

Exit code: 0 clean, 1 findings, 2 misuse.
`;

/** Runs the command that the arguments name. */
export async function run(args: readonly string[], load: Load): Promise<Outcome> {
  const [name, ...rest] = args;
  if (name === 'help' || args.includes('--help') || args.includes('-h')) return { output: USAGE };
  if (name === '--version' || name === '-v') {
    const { version } = createRequire(import.meta.url)('../package.json') as { version: string };
    return { output: `${version}\n` };
  }
  if (name === undefined || !Object.hasOwn(COMMANDS, name)) {
    const problem = name === undefined ? 'Name a command' : `There is no command "${name}". Use one of these`;
    throw new Misuse(`${problem}: graph, check or diff. See nidana --help.`);
  }
  return COMMANDS[name]!(rest, load);
}
