import type { Diagnostic } from '../runtime/model/config';
import type { ServiceContext } from '../service/context';
import { insidesOf } from './insides';

/**
 * A function that passes a warning to `onDiagnostic`, each text once. It is undefined unless the bus is in dev mode.
 */
export function warnerOf(
  context: ServiceContext,
): ((code: Diagnostic['code'], message: string) => void) | undefined {
  return insidesOf(context, 'warnerOf()').host.rt.dev?.warn;
}
