/**
 * The fields of a bus's own records, which the build shortens. No minifier can do that for an app, since it cannot
 * know that they are private. A name must be in no public type or stored format, and never be read from a built-in.
 * Add to the end only: a name's position is its short form, which two copies of this package must agree on.
 */
export const PRIVATE_NAMES = `
  inFault slot node wave outputs flow memory member activity phase lastId rank secret slots
  onward earlier resetIn resetAt waiting isState nodes owner users firstSubscriber lastSubscriber firstDelivery
  lastDelivery resets resetBy resetRules resetting lateResets lastReset declaration activations cancelGrace parents
  closers listener since listed delivery bufferValues peeked generation cutFlows greetings unconnected batchDepth heap
  joins queued nextReady fresh folded isErrors serverValue waitingValue foldedInto cleanUps evict becameSensitive
  stopWaiting restore discard idPrefix idHead idThousands afterWave greet group flushScheduled publishFault answered
  fedIn inherited restart replaced pinned leases children topologyCount unstarted launching watchers beforeRun onClose
  rivals subscribers connection accept seeded attach detach peek views fn declared originOf isOpen
`
  .trim()
  .split(/\s+/);
