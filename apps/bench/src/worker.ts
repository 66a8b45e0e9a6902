// One library's process. It runs all the workloads, so its code is as polymorphic as in an app.
import type { Duel, Duellist } from './duels';
import { type Instance, instantiate, timeSteps } from './timing';
import type { Library, Workload } from './workloads';

const LOADERS = {
  Nidana: async () => (await import('./libraries/nidana')).nidanaWith(),
  'Nidana (observed)': async () => (await import('./libraries/nidana')).observedNidana(),
  'alien-signals': async () => (await import('./libraries/alien-signals')).alienSignals,
  nanostores: async () => (await import('./libraries/nanostores')).nanostores,
  RxJS: async () => (await import('./libraries/rxjs')).rxjs,
  Effector: async () => (await import('./libraries/effector')).effector,
  Redux: async () => (await import('./libraries/redux')).reduxWith('one'),
  'Redux (default)': async () => (await import('./libraries/redux')).reduxWith('weak maps'),
  Jotai: async () => (await import('./libraries/jotai')).jotai,
} satisfies Record<string, () => Promise<Library>>;

const DUELLISTS: Partial<Record<LibraryName, () => Promise<Duellist>>> = {
  Nidana: async () => (await import('./libraries/nidana-duels')).nidanaDuels,
  'alien-signals': async () => (await import('./libraries/alien-signals')).alienSignalsDuels,
  Redux: async () => (await import('./libraries/redux-toolkit')).toolkitDuels,
  Jotai: async () => (await import('./libraries/jotai')).jotaiDuels,
};

/** The libraries that a worker can run. */
export type LibraryName = keyof typeof LOADERS;

/** Either does a number of steps on a new instance, or times the lasting one. */
export type Request = { workload: Workload | Duel } & ({ steps: number } | { ms: number });

const name = process.argv[2] as LibraryName;
const library = { ...(await LOADERS[name]()), ...(await DUELLISTS[name]?.()) };
const instances: Partial<Record<Workload | Duel, Instance>> = {};

process.on('message', (request: Request) => {
  const build = library[request.workload]!;
  if ('ms' in request) {
    process.send!(timeSteps((instances[request.workload] ??= instantiate(build)), request.ms));
  } else {
    const instance = instantiate(build);
    instance.run(request.steps);
    process.send!({ last: instance.last, notifications: instance.notifications });
  }
});
process.send!('ready');
