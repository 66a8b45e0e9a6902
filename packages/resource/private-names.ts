/**
 * The members of a resource's own machinery, which the build shortens. A name must be in no public type, in no
 * payload (a recording holds those) or stored form, and never be read from a built-in or from another package's object. The most used come
 * first, since they get the shortest names.
 */
export const PRIVATE_NAMES = `
  shell settings operation context setEntry response content tell known keyOf reader unexpected
  gate operations collection exchange more isEntity pause flaw setWrites
  sendSoon each invalidate leave inbox idOf admits announce tick bars facts requests started failure present
  putEntity notBefore overtaking begin restart adopt views note changedAt retryDelay link search
  setEntity swapId isOpen job pauseOrResume used headersChanged succeed fail home justNow
  mayBeGone later wake viewOf members reclaim resume restore handle refuses rejected setHeaders needsReset
  end finish retries request mediaType advice describe token flow refused moved misfit detailsOf
  checkRows isOver noteNew retire unnamed checkWrites takeOn checkSettings checkViewOptions expectedList
  expectedKey expectedEntity expectedWrapper expectedByParse insteadOfJson notHttp checkService checkRoute
  open setUser enter inherited isAbsent shown
`
  .trim()
  .split(/\s+/);
