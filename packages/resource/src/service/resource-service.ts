import { type Cause, service, type Service, type ServiceContext, type Topology } from '@nidana/core';
import { holdSettled, onReset, standBy, takeCalls } from '@nidana/core/extension';
import { cacheTopology } from '../cache/topology';
import type { Entity } from '../entity';
import { help } from '../misuse';
import type { Settings } from '../options';
import { keyOfTarget } from '../query';
import { type Keeper, keeperOf } from '../storage/storage';
import type { Topics } from '../topics';
import { beginExchange } from './exchange';
import { reportProblem } from './failure';
import { FlowGate } from './flow-gate';
import { followUser } from './follow-user';
import { Reader } from './reader';
import { after, type Shell } from './shell';
import { UserGate } from './user-gate';
import { RESET, Writer } from './writer';

function run(
  settings: Settings,
  topics: Topics,
  keeper: Keeper | undefined,
  context: ServiceContext,
): () => void {
  const gate = settings.user
    ? new UserGate(context, settings)
    : new FlowGate(settings.headers && context.get(settings.headers));
  let sending = false;
  // An era is the time between two resets. Aborting it drops the messages for the old cache that are still queued.
  let era = new AbortController();
  const inThisEra = (cause?: Cause): Cause => ({ id: '', correlationId: '', ...cause, unless: era.signal });

  const shell: Shell = {
    context,
    settings,
    gate,
    cache: () => context.get(topics.cache),
    tell: (news, cause) =>
      context.publish(
        topics.facts,
        { ...news, paused: settings.user && context.get(settings.user) === undefined },
        inThisEra(cause),
      ),
    setEntry: (key, changes, cause) => shell.tell({ type: 'entry', key, changes }, cause),
    begin: (cause) => beginExchange(shell, topics, inThisEra(cause)),
    createOnItsWay: () => writer.createOnItsWay(),
    later(ms, task) {
      const release = holdSettled(context, `a request of "${settings.name}"`);
      const cancel = after(context.scheduler, ms, () => {
        release();
        task();
      });
      return () => {
        release();
        cancel();
      };
    },
    sendSoon() {
      if (sending) return;
      sending = true;
      shell.later(0, () => {
        sending = false;
        gate.tick();
        writer.send();
        reader.send();
      });
    },
    retryDelay(attempt) {
      try {
        return settings.retryDelay(attempt);
      } catch (error) {
        context.report(error, { message: help()?.delayThrew(settings.name) });
        return 0;
      }
    },
  };
  const interrupt = (): void => shell.tell({ type: 'interrupted', lastSerial: shell.cache().lastSerial });
  // Publishing on `failed` would show one user's input to the next, so the loss is only reported.
  const reportDropped = (reason: string): void =>
    reportProblem(
      context,
      'unknown',
      `Writes to "${settings.name}" were dropped unconfirmed, because ${reason}.`,
    );
  const reader = new Reader(shell);
  const writer = new Writer(shell, settings, reader, shell.cache().lastSerial);

  // This comes before the other listeners to a reset, so that what they publish belongs to the new era.
  onReset(context, topics.cache, (message) => {
    era.abort();
    era = new AbortController();
    if (writer.stop() && settings.user) reportDropped(RESET);
    reader.reset(message);
    if (gate.reset(message)) reader.invalidate(message);
  });

  const flushStorage = keeper?.run(context, reader);
  // The cache may come from a server snapshot, or from an earlier run of this service.
  const inherited = shell.cache().entries.keys();
  if (inherited[0] ?? shell.cache().pending.keys()[0]) interrupt();
  reader.adopt(inherited);

  context.on(topics.requests, (request, message) => reader.handle(request, message));
  for (const operation of settings.operations.values()) {
    takeCalls(context, operation.topic, (input, message, call) =>
      writer.takeOn(operation, input, message, call),
    );
  }
  context.on(topics.inbox, (inclusion, message) => {
    if (inclusion.askedAt < writer.changedAt) return;
    const items = (inclusion.items as readonly unknown[]).filter(settings.isEntity);
    shell.tell({ type: 'included', ...inclusion, items }, message);
    reader.adopt(items.map((item) => keyOfTarget({ id: item[settings.idField] as Entity['id'] })));
  });
  if (gate instanceof UserGate) followUser(shell, topics, gate, reader);
  settings.live?.run(shell, topics, reader, writer);
  for (const topic of settings.refetchOn) {
    context.on(topic, (_, message) => {
      gate.refetch(message);
      reader.invalidate(message);
    });
  }
  if (settings.headers) {
    context.on(settings.headers, (value, message) => {
      const needsReset = gate instanceof FlowGate && gate.needsReset(value, message);
      if (!gate.setHeaders(value, message)) return;
      if (needsReset) context.publish(topics.reset, undefined, message);
      reader.restart(message);
    });
  }
  if (settings.online) {
    gate.online = context.get(settings.online) !== false;
    context.on(settings.online, (value, message) => {
      if (gate.online === (value !== false)) return;
      gate.online = !gate.online;
      reader.pauseOrResume(gate.online, message);
    });
  }
  // Writes that are dropped because the bus shuts down are no fault. The clean-up's last fact is delivered only if
  // the bus goes on, so the report waits for that fact.
  let droppedAtStop = false;
  standBy(context, topics.facts, () => {
    if (droppedAtStop) reportDropped('its service stopped');
    droppedAtStop = false;
  });
  context.publish(topics.started);

  return () => {
    droppedAtStop = writer.stop();
    reader.each((load) => load.stop());
    interrupt();
    flushStorage?.();
  };
}

/** The service of a resource: all its I/O, and the topology that owns its cache. */
export function resourceService(settings: Settings, topics: Topics, checks: readonly Topology[]): Service {
  const keeper = keeperOf(settings, topics);
  const resets = settings.headers && !settings.user && settings.resetOn.length > 0 ? [topics.reset] : [];
  const inboxes = Object.values(settings.included).map((resource) => resource['~inbox']);
  const options = {
    reads: [
      topics.cache,
      topics.requests,
      topics.inbox,
      ...[...settings.operations.values()].map(({ topic }) => topic),
      ...settings.refetchOn,
      settings.headers,
      settings.online,
      settings.user,
      ...(settings.user ? settings.resetOn : []),
      ...(keeper?.reads ?? []),
      ...(settings.live?.reads(settings, topics) ?? []),
    ].filter((topic) => !!topic),
    writes: [topics.facts, topics.started, topics.inbox, ...inboxes, ...resets, ...(keeper?.writes ?? [])],
    topologies: [cacheTopology(settings, topics), ...checks, ...(keeper?.topologies ?? [])],
  };
  return service(settings.name, options, (context) => run(settings, topics, keeper, context));
}
