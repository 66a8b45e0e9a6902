import { toMarkdown } from '../formats/markdown';
import { readSaved } from '../formats/saved';
import { Misuse } from '../misuse';
import { type Command, parse } from './command';

/** `nidana diff`: describes a change in the data flow. */
export const diff: Command = (args) => {
  const { positionals: files } = parse(args, {});
  if (files.length !== 2) throw new Misuse('Name two files: nidana diff <before.json> <after.json>.');
  return { output: toMarkdown(readSaved(files[0]!), readSaved(files[1]!)) };
};
