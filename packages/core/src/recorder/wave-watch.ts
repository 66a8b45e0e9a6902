// Follows a bus from inside, and puts what happens on it together into waves.
import type { Host } from '../bus/host';
import { addProbe, Moment } from '../runtime/model/probe';
import type { Member, Node, Slot } from '../runtime/model/records';
import { Activity, type EnvelopeRecord } from '../runtime/model/runtime';
import type { Note, Wave } from './notes';
import { redactNote, secretsOn } from './redact';
import { StageWatch } from './stage-watch';
import { placeOf } from './stages';
import { TopicWatch } from './topic-watch';

const MOST_WAITING_NOTES = 1000;

/** A watch that is running. */
export interface WaveWatch {
  /** The bus as the watch found it. */
  readonly opening: Wave;
  /** What has happened since the last wave that was handed over. Inside a wave, that is the wave so far. */
  rest(): Wave;
  stop(): void;
}

/** Calls `onWave` at the end of each wave. The bus must have an observer, or it makes no envelopes. */
export function watchWaves({ rt, activations }: Host, onWave: (wave: Wave) => void): WaveWatch {
  let current: Wave = { messages: [], notes: [] };
  /** What leaves the bus in the middle of a wave is noted for the next one. */
  let departures: Note[] = [];
  let isOpen = false;
  /** The last envelope that has been copied. A wave and its sequels share one list of them. */
  let copied: EnvelopeRecord | undefined;
  /** The members whose stages the wave may have changed. */
  const touched = new Set<Member>();

  const isSecret = secretsOn(rt);
  const note = (news: Note): void => {
    if (news.type === 'left' || news.type === 'forgotten') departures.push(news);
    else current.notes.push(redactNote(news, isSecret));
  };
  const topics = new TopicWatch(rt, note);
  const stages = new StageWatch(rt, note);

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
    if (departures.length > 0) current.notes.push(...departures.splice(0));
    topics.look();
  };
  const noteWaveSoFar = (): void => {
    for (let record = copied ? copied.next : rt.firstRecord; record; record = record.next) {
      current.messages.push(topics.messageOf((copied = record)));
      for (const member of record.slot.users.keys()) touched.add(member);
    }
    const root = activations.get(rt.source);
    if (root) touched.add(root.member);
    if (rt.lastReset === rt.wave) {
      topics.noteResets(current.messages);
      stages.lookAtAll();
    } else {
      for (const member of touched) stages.look(member);
    }
    touched.clear();
  };

  const stopProbe = addProbe(rt, (moment, subject, detail) => {
    if (rt.phase === 'down') return;
    switch (moment) {
      case Moment.WaveBegins:
        if (rt.activity === Activity.Propagating) {
          noteWaveSoFar();
          handOver();
          note({ type: 'sequel' });
        } else {
          catchUp();
        }
        isOpen = true;
        return;
      case Moment.WaveEnds:
        noteWaveSoFar();
        copied = undefined;
        return handOver();
      case Moment.Connecting:
        catchUp();
        for (const { member } of subject as Node[]) touched.add(member!);
        for (const member of touched) stages.joined(member);
        return;
      case Moment.Leaving:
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
    }
  });

  topics.look();
  for (const { member } of activations.values())
    if (member.nodes.length > 0 && !rt.unconnected.has(member)) stages.joined(member);
  stages.lookAtAll();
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
      // Notes must not pile up on a bus that is read often and has no waves.
      if (current.notes.length > MOST_WAITING_NOTES) handOver();
    }
    return current;
  };
  return {
    opening,
    rest,
    stop() {
      current = rest();
      isStopped = true;
      isOpen = false;
      departures = [];
      stopProbe();
    },
  };
}
