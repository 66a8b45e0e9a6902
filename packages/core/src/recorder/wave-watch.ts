// Follows a bus from inside, and puts what happens on it together into waves.
import type { Host } from '../bus/host';
import { addProbe, Moment } from '../runtime/model/probe';
import type { Member, Node, Origin, Slot } from '../runtime/model/records';
import { Activity, type EnvelopeRecord } from '../runtime/model/runtime';
import type { AppError } from '../topic/app-errors';
import type { Note, Wave } from './notes';
import { redactNote } from './redact';
import type { Secrets } from './secrets';
import { StageWatch } from './stage-watch';
import { placeOf } from './stages';
import { TopicWatch } from './topic-watch';
import { WaitingFaults } from './waiting-faults';

/** A bus that is read often and has no waves collects notes. At this many, they are handed over as a wave. */
const MOST_WAITING_NOTES = 1000;

/** A watch that is running. */
export interface WaveWatch {
  /** The bus as the watch found it. */
  readonly opening: Wave;
  /** What has happened since the last wave that was handed over. Inside a wave, that is the wave so far. */
  rest(): Wave;
  readonly faults: WaitingFaults;
  stop(): void;
}

/** Calls `onWave` at the end of each wave. The bus must have an observer, or it makes no envelopes. */
export function watchWaves(
  { rt, activations }: Host,
  secrets: Secrets,
  onWave: (wave: Wave) => void,
): WaveWatch {
  let current: Wave = { messages: [], notes: [] };
  /** What leaves the bus in the middle of a wave is noted for the next one. */
  let departures: Note[] = [];
  /** A wave has begun, and has not been handed over. */
  let isOpen = false;
  /** The last envelope that has been copied. A wave and its sequels share one list of them. */
  let copied: EnvelopeRecord | undefined;
  /** The topologies whose stages the wave may have changed. */
  const touched = new Set<Member>();

  const isSecret = (name: string): boolean => secrets.coversTopic(name);
  const note = (news: Note): void => {
    if (news.type === 'left' || news.type === 'forgotten') departures.push(news);
    else current.notes.push(redactNote(news, isSecret));
  };
  const topics = new TopicWatch(rt, secrets, note);
  const stages = new StageWatch(rt, note);
  const faults = new WaitingFaults(rt);

  const handOver = (): void => {
    isOpen = false;
    if (current.messages.length === 0 && current.notes.length === 0) return;
    const wave = current;
    current = { messages: [], notes: [] };
    onWave(wave);
  };
  const catchUp = (): void => {
    // A publish that changed nothing has begun a wave and never ended it.
    if (isOpen) handOver();
    if (departures.length > 0) for (const departure of departures.splice(0)) current.notes.push(departure);
    topics.look();
  };
  const touch = (nodes: readonly Node[]): void => {
    for (const { member } of nodes) if (member) touched.add(member);
  };
  /** Also runs for an export in the middle of a wave, and then again at its end. */
  const noteWaveSoFar = (): void => {
    for (let record = copied ? copied.next : rt.firstRecord; record; record = record.next) {
      const message = topics.messageOf((copied = record));
      secrets.inspect(message, record.slot.node);
      faults.noteMessage(message);
      current.messages.push(message);
    }
    if (rt.lastReset === rt.wave) topics.noteResets(current.messages);
    for (const { node, resetIn } of topics.stirred) {
      touch(node.outputs);
      // A reset also makes the stages that feed its topic forget.
      if (resetIn === rt.wave) touch(node.inputs);
    }
    // A wave that starts with a pipe's late result has no message that leads to that pipe.
    const root = activations.get(rt.source);
    if (root) touched.add(root.member);
    for (const member of touched) stages.look(member);
  };
  const endWave = (): void => {
    noteWaveSoFar();
    topics.stirred.clear();
    touched.clear();
    handOver();
  };

  const stopProbe = addProbe(rt, (moment, subject, detail, more) => {
    if (rt.phase === 'down') return;
    switch (moment) {
      case Moment.WaveBegins:
        if (rt.activity === Activity.Propagating) {
          endWave();
          note({ type: 'sequel' });
        } else {
          catchUp();
        }
        isOpen = true;
        return;
      case Moment.WaveEnds:
        endWave();
        copied = undefined;
        return secrets.waveEnded();
      case Moment.Connecting:
        catchUp();
        secrets.connecting(subject as Node[]);
        touch(subject as Node[]);
        for (const member of touched) stages.joined(member);
        return;
      case Moment.Leaving:
        secrets.leaving(subject as Member);
        if (stages.left(subject as Member)) note({ type: 'left', topology: (subject as Member).name });
        return;
      case Moment.SlotAdded:
        return topics.added(subject as Slot);
      case Moment.SlotDropped:
        return topics.dropped(subject as Slot);
      case Moment.PipeRan:
        return stages.pipeRan(subject as Node, detail as Node);
      case Moment.StageFailed:
        return note({ type: 'threw', stage: placeOf(subject as Node) });
      case Moment.Faulting: {
        const message = faults.add(subject as AppError, detail as Origin, Boolean(more));
        if (message) secrets.inspectFault(message);
      }
    }
  });

  topics.look();
  for (const { member } of activations.values()) {
    if (member.nodes.length === 0 || rt.unconnected.has(member)) continue;
    stages.joined(member);
    stages.look(member);
  }
  const opening = current;
  current = { messages: [], notes: [] };

  let isStopped = false;
  const rest = (): Wave => {
    if (isOpen && rt.activity === Activity.Propagating) {
      if (!isStopped) noteWaveSoFar();
      return { messages: [...current.messages], notes: [...current.notes, { type: 'unfinished' }] };
    }
    if (!isStopped) {
      catchUp();
      if (current.notes.length > MOST_WAITING_NOTES) handOver();
    }
    return current;
  };
  return {
    opening,
    rest,
    faults,
    stop() {
      current = rest();
      isStopped = true;
      isOpen = false;
      departures = [];
      stopProbe();
      topics.stop();
    },
  };
}
