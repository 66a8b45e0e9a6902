// Private names may share a short form only if no object has both. The types of a package's source say which do.
import { join } from 'node:path';
import ts from 'typescript';
import { nodesIn } from './syntax';

function programOf(folder: string): ts.Program {
  const { config } = ts.readConfigFile(join(folder, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, folder);
  return ts.createProgram([join(folder, 'src/index.ts')], options);
}

/**
 * The sets of member names that one object may have. A value counts together with the type that it is passed or cast
 * as, and a union with the members of all its parts.
 */
export function neighboursIn(folder: string): Set<string>[] {
  const program = programOf(folder);
  const checker = program.getTypeChecker();
  const membersOf = (type: ts.Type | undefined): string[] =>
    type?.isUnionOrIntersection()
      ? type.types.flatMap(membersOf)
      : (type?.getProperties().map(({ name }) => name) ?? []);
  return program
    .getSourceFiles()
    .filter(({ fileName }) => /packages\/(?!core\/)[^/]+\/src\//.test(fileName))
    .flatMap((file) => nodesIn(file))
    .filter((node) => ts.isExpression(node) || ts.isObjectBindingPattern(node))
    .map((node) => {
      const wanted = ts.isExpression(node) ? checker.getContextualType(node) : undefined;
      return new Set([checker.getTypeAtLocation(node), wanted].flatMap(membersOf));
    });
}

/** The names that share a short form although one object may have them all, each as `first/second`. */
export function clashesAmong(entries: readonly string[], neighbours: readonly Set<string>[]): string[] {
  const groups = entries.map((entry) => entry.split('/'));
  const together = neighbours.flatMap((members) =>
    groups.map((group) => group.filter((name) => members.has(name))).filter((names) => names.length > 1),
  );
  return [...new Set(together.map((names) => names.join('/')))];
}
