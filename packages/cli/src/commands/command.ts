import { parseArgs, type ParseArgsConfig } from 'node:util';
import type { Graph } from '@nidana/core/graph';
import { lineOf, Misuse } from '../misuse';

/** What a command prints, and whether it found something. */
export interface Outcome {
  readonly output: string;
  readonly failed?: boolean;
}

/** Gives the graph of some modules. */
export type Load = (files: readonly string[]) => Promise<Graph>;

/** A command, given the arguments after its name. */
export type Command = (args: string[], load: Load) => Promise<Outcome> | Outcome;

type Options = NonNullable<ParseArgsConfig['options']>;

/** Splits arguments into options and files. */
export function parse<O extends Options>(
  args: string[],
  options: O,
): ReturnType<typeof parseArgs<{ options: O; allowPositionals: true }>> {
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw new Misuse(`${lineOf(error).split('. ')[0]}. See nidana --help.`);
  }
}
