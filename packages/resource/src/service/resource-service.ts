import { service, type Service, type ServiceContext } from '@nidana/core';
import { cacheTopology } from '../cache/topology';
import type { Settings } from '../options';
import { keyOfTarget } from '../query';
import { type Keeper, keeperOf } from '../storage/storage';
import type { Topics } from '../topics';
import { beginExchange } from './exchange';
import { Gate } from './gate';
import { Reader } from './reader';
import type { Shell } from './shell';
import { Writer } from './writer';

function run(
  settings: Settings,
  topics: Topics,
  keeper: Keeper | undefined,
  context: ServiceContext,
): () => void {
  const { on, get, publish, report, scheduler } = context;
  const { headers, online, refetchOn, resetOn } = settings;
  const gate = new Gate(headers && get(headers));
  let { epoch } = get(topics.cache);
  let sending = false;
  let refetchFlow: string | undefined;

  const shell: Shell = {
    settings,
    scheduler,
    gate,
    cache: () => get(topics.cache),
    tell: (news, cause) => publish(topics.facts, { ...news, epoch }, cause),
    begin: (cause) => beginExchange(settings, topics, context, gate, cause),
    sendSoon() {
      if (sending) return;
      sending = true;
      scheduler.schedule(() => {
        sending = false;
        gate.tick();
        writer.send();
        reader.each((load) => load.send());
      }, 0);
    },
    retryDelay(attempt) {
      try {
        return settings.retryDelay(attempt);
      } catch (error) {
        report(error, { message: `\`retry.delay\` of resource "${settings.name}" threw.` });
        return 0;
      }
    },
  };
  const interrupt = (): void => shell.tell({ type: 'interrupted', lastSerial: shell.cache().lastSerial });
  const reader = new Reader(shell);
  const writer = new Writer(shell, reader, shell.cache().lastSerial);

  const flushStorage = keeper?.run(context, (stored, cause) => reader.restore(stored, cause));
  // The cache may come from a server snapshot, or from an earlier run of this service.
  if (shell.cache().entries.size + shell.cache().writes.length > 0) interrupt();
  reader.adopt(shell.cache().entries.keys());

  on(topics.requests, (request, message) => reader.handle(request, message));
  for (const type of ['create', 'update', 'delete'] as const) {
    on<unknown>(topics[type], (_, message) => writer.accept(type, message));
  }
  on(topics.inbox, (inclusion, message) => {
    if (inclusion.askedAt < writer.changedAt) return;
    shell.tell({ type: 'included', ...inclusion }, message);
    reader.adopt(inclusion.items.map(({ id }) => keyOfTarget({ id })));
  });
  for (const topic of refetchOn) {
    on(topic, (_, message) => {
      refetchFlow = message.correlationId;
      reader.invalidate(message);
    });
  }
  if (resetOn.length > 0) {
    on(topics.reset, (_, message) => {
      ({ epoch } = shell.cache());
      writer.cancel();
      reader.reset(message);
      // What this flow asked for before its reset is still wanted after it.
      if (gate.reset(message) || refetchFlow === message.correlationId) reader.invalidate(message);
    });
  }
  if (headers) {
    on(headers, (value, message) => {
      const needsReset = gate.needsReset(value, message);
      if (!gate.setHeaders(value, message)) return;
      if (needsReset) publish(topics.reset, undefined, message);
      reader.each((load) => load.pause());
      reader.invalidate(message);
      shell.sendSoon();
    });
  }
  if (online) {
    gate.online = get(online) !== false;
    on(online, (value, message) => {
      if (gate.online === (value !== false)) return;
      gate.online = !gate.online;
      reader.each((load) => (gate.online ? load.resume(message) : load.pause()));
      reader.each((load) => load.announce(message));
      shell.sendSoon();
    });
  }
  publish(topics.started);

  return () => {
    writer.cancel();
    reader.each((load) => load.cancel());
    interrupt();
    if (typeof flushStorage === 'function') flushStorage();
  };
}

/** The service of a resource: all its I/O, and the topology that owns its cache. */
export function resourceService(settings: Settings, topics: Topics): Service {
  const { name, headers, online, refetchOn, resetOn, included = {} } = settings;
  const { cache, requests, inbox, facts, started } = topics;
  const keeper = keeperOf(settings, topics);
  const resets = resetOn.length > 0 ? [topics.reset] : [];
  const inputs = [headers, online, ...resets].filter((topic) => !!topic);
  const inboxes = Object.values(included).map((resource) => resource['~inbox']);
  const options = {
    reads: [
      cache,
      requests,
      inbox,
      topics.create,
      topics.update,
      topics.delete,
      ...refetchOn,
      ...inputs,
      ...(keeper?.reads ?? []),
    ],
    writes: [facts, started, inbox, ...inboxes, ...(headers ? resets : []), ...(keeper?.writes ?? [])],
    topologies: [cacheTopology(settings, topics), ...(keeper?.topologies ?? [])],
  };
  return service(name, options, (context) => run(settings, topics, keeper, context));
}
