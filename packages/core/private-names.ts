/**
 * The fields of a bus's own records, which the build shortens. No minifier can do that for an app, since it cannot
 * know that they are private. A name must be in no public type or stored format, and never be read from a built-in.
 * Add to the end only: a name's position is its short form, which two copies of this package must agree on.
 */
export const PRIVATE_NAMES = `
  flow wave slot node inFault outputs rank member slots phase memory isState secret waiting owner
  fn activity nodes users lastId parents earlier lastReset onward activations cancelGrace firstSubscriber
  firstDelivery declaration generation resetIn lastSubscriber lastDelivery resets resetRules closers
  listed cutFlows greetings unconnected batchDepth heap resetting listener since bufferValues peeked
  joins group pinned loop resetAt resetBy nextReady fresh isErrors waitingValue cleanUps afterWave
  flushScheduled fedIn inherited leases topologyCount unstarted launching lateResets delivery queued
  folded foldedInto evict restore idHead idThousands restart replaced children watchers rivals connection
  accept views serverValue discard idPrefix greet publishFault answered onClose subscribers seeded
  becameSensitive stopWaiting attach detach peek declared originOf isOpen resetter taps
  firstRecord lastRecord lastFound view order together early subscriber refresh
  legacies heard histories memories slotOf listen bell started startedBefore host lastView
  workWatchers onTurn resetFlow lifetime work requestDesk beginWork awaitAnswer callers handlers
  isListening envelope
  standIns reported
  probe probes
  tracer runningTrace linksJoins traceWave traceRequest traceMessage traceHandler traceAnswer traceEffect
  traceFault traceOutgoing flowOf
`
  .trim()
  .split(/\s+/);
