// Explains the misuse that shows in a developer's first run. As in core, a production build empties each try block
// here, and then drops the catch, the check and its text. Where there is no `process`, the catch keeps them.
import { NidanaError } from '@nidana/core';
import { demandBus } from '@nidana/core/binding';
import { getCurrentScope, hasInjectionContext, inject } from 'vue';
import { KEY, type Provided } from './provided';

declare const process: { env: { NODE_ENV?: string } };

function demandBusHere(): void {
  if (hasInjectionContext())
    demandBus(inject<Provided | null>(KEY, null)?.bus, 'app.use(createNidanaPlugin(bus)).');
  else demandBus(undefined, 'app.runWithContext(() => …) outside setup.');
}

function demandScope(): void {
  if (!getCurrentScope()) throw new NidanaError('invalid-argument', 'This needs an effectScope().');
}

/** Outside production, throws the line that would give a bus at this place, if there is none. */
export function checkBus(): void {
  try {
    if (process.env.NODE_ENV !== 'production') demandBusHere();
  } catch {
    demandBusHere();
  }
}

/** Outside production, throws if no effect scope would ever release what a composable holds. */
export function checkScope(): void {
  try {
    if (process.env.NODE_ENV !== 'production') demandScope();
  } catch {
    demandScope();
  }
}
