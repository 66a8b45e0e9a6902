// Knows what a log must leave out. That is more than the bus takes for sensitive: the bus cleans the faults of a stage
// that reads a secret, but a fault can also quote one that a pipe has only just fetched.
import type { Host } from '../bus/host';
import type { Member, Node } from '../runtime/model/records';
import { appErrors } from '../topic/app-errors';
import { wholeOf } from '../topic/topic';
import type { RecordedMessage } from './recording';
import { placeOf } from './stages';

function hasError(value: unknown): boolean {
  try {
    return (value as { error?: unknown } | null | undefined)?.error instanceof Error;
  } catch {
    return false;
  }
}

/** The secrets of one bus, as a recorder follows them. */
export class Secrets {
  private readonly quotingFaults = new WeakSet<RecordedMessage>();
  /** The stages and topics that are made from such a fault, such as the text of an error banner. */
  private readonly quotingNodes = new WeakSet<Node>();
  /** The sources of the topologies that fetched secrets and have left. Their last faults may still be in the queue. */
  private readonly departed = new Set<unknown>();

  constructor(private readonly host: Host) {}

  /** Whether the values of a topic's node must stay out of a log. */
  covers(node: Node | undefined): boolean {
    return node !== undefined && (node.secret !== undefined || this.quotingNodes.has(node));
  }

  /** The same, for the topic that has this name now. */
  coversTopic(name: string): boolean {
    return this.covers(this.host.rt.slots.get(name)?.node);
  }

  /** Whether a message is a fault that may quote a secret. */
  coversFault(message: RecordedMessage): boolean {
    return this.quotingFaults.has(message);
  }

  /** Takes note of a message of the topic's `node`, in case it has an error that may quote a secret. */
  inspect(message: RecordedMessage, node: Node): void {
    if (message.topic !== appErrors.name) this.inspectState(node, message.source, message.payload);
    else if (this.inspectFault(message)) this.spread(node.outputs);
  }

  /** The bus cleans what a service that reads a secret reports. The status of a store's action has the same error. */
  inspectState(node: Node, source: string, value: unknown): void {
    if (!node.slot!.isState || !source.startsWith('service:') || !hasError(value)) return;
    const reads = this.host.activations.get(source)?.declaration.reads ?? [];
    if (reads.some((topic) => this.host.rt.slots.get(wholeOf(topic).name)?.node.secret)) this.spread([node]);
  }

  /** Marks a fault that may quote a secret, and says whether it is one. */
  inspectFault(message: RecordedMessage): boolean {
    const sources = [message.source, (message.payload as { source?: string } | undefined)?.source ?? ''];
    const mayQuote = (source: string): boolean =>
      this.departed.has(source) || this.fetchesSecret(this.host.activations.get(source)?.member);
    if (sources.some(mayQuote)) this.quotingFaults.add(message);
    return this.quotingFaults.has(message);
  }

  /** Passes the mark on to new stages that read a topic which has it. */
  connecting(nodes: readonly Node[]): void {
    this.spread(nodes.filter(({ inputs }) => inputs.some((input) => this.isQuoting(input))));
  }

  leaving(member: Member): void {
    if (this.fetchesSecret(member)) this.departed.add(member.source);
  }

  waveEnded(): void {
    if (this.departed.size > 0 && this.host.rt.waiting === 0) this.departed.clear();
  }

  /** The slot of a table's row may be younger than the mark, so the table is asked. */
  private isQuoting(node: Node): boolean {
    const whole = node.slot?.topic['~part']?.whole;
    return this.quotingNodes.has(whole ? this.host.rt.slots.get(whole.name)!.node : node);
  }

  private fetchesSecret(member: Member | undefined): boolean {
    const feedsSecret = (pipe: Node): boolean =>
      placeOf(pipe).writes.some((name) => this.host.rt.slots.get(name)?.node.secret !== undefined);
    return (member?.nodes ?? []).some(
      (node) => node.op === 'pipe' && node.secret === undefined && feedsSecret(node),
    );
  }

  private spread(from: readonly Node[]): void {
    const reached = [...from];
    for (const node of reached) {
      if (this.quotingNodes.has(node) || node.slot?.topic.sensitive === false || node.slot?.isErrors)
        continue;
      this.quotingNodes.add(node);
      for (const output of node.outputs) reached.push(output);
    }
  }
}
