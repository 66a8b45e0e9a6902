import { conventionalName, placeOf, textOf } from '../screens/declarations';
import { type Linked, starred } from '../screens/link';
import type { Source } from '../source/parse';
import { ELSEWHERE, PIPE, type Place, RENDER } from '../source/script';
import type { CheckFinding } from './finding';

/** A finding for each file that cannot be parsed, and for each use whose topic cannot be told. */
export function unresolvedFindings(
  sources: Iterable<Source>,
  unresolved: Linked['unresolved'],
): CheckFinding[] {
  const finding = (message: string, place: Place): CheckFinding => ({
    code: 'unresolved-use',
    severity: 'warning',
    message,
    ...place,
  });
  const unreadable = [...sources].flatMap(({ faults }) =>
    faults.map(({ message, place }) =>
      finding(
        `This cannot be parsed, so its uses of topics are not checked. ${message.replace(/\.?$/, '.')}`,
        place,
      ),
    ),
  );
  const uses = unresolved.map(({ use: { named, access, value }, problem }) => {
    const written = textOf(named)
      .replace(new RegExp(`^${RENDER}\\(([^,]+),.*`), '<$1>')
      .replace(new RegExp(`${PIPE}|${ELSEWHERE}`, 'g'), '…');
    const text = written.length > 60 ? `${written.slice(0, 59)}…` : written;
    if (access === 'hands over' && value.kind === 'declared')
      return finding(
        `\`${text}\` hands "${starred(conventionalName(value) ?? value.name)}" to code that cannot be followed, so this use is not checked. Read or publish the topic here, and hand over the value or a callback.`,
        placeOf(named),
      );
    const what = access === 'activates' ? 'topology or service' : access === 'views' ? 'view' : 'topic';
    const remedy = problem ?? 'Name it directly, or pass it from a caller that does.';
    return finding(
      `Cannot tell which ${what} \`${text}\` stands for, so this use is not checked. ${remedy}`,
      placeOf(named),
    );
  });
  return [...unreadable, ...uses];
}
