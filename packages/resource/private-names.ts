/**
 * The members of a resource's own machinery, which the build shortens. A name must be in no public type, in no
 * payload (a recording holds those) or stored form, and never be read from a built-in or from another package's
 * object. A name's position is its short form. Any order works, and this one compresses well. Add new names at the end.
 */
export const PRIVATE_NAMES = `
  shell settings bars context notBefore response isEntity pause known content reader job setEntity tell stop
  headersChanged swapId leave search facts mayBeGone resume later requests advice detailsOf run setHeaders
  idOf isAbsent changedAt notHttp sendSoon fail retire mediaType reclaim putEntity overtaking admits
  setWrites gate views note wake expectedList begin invalidate ifStale viewOf open tick checkService present
  each setEntry exchange retryDelay flaw succeed operation rejected takeOn pauseOrResume link justNow
  createOnItsWay flow started heardUpTo restore home restart checkSettings end adopt misfit inbox members
  enter checkWrites needsReset retries checkViewOptions noteNew insteadOfJson expectedByParse finish
  expectedEntity token keyOf expectedKey checkRoute announce unexpected shown isOver setUser inherited
  describe isOpen handle request unnamed moved checkRows expectedWrapper refused more collection refuses
  operations failure used watch unwatch rival
`
  .trim()
  .split(/\s+/);
