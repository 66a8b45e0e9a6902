/**
 * The members of a resource's own machinery, which the build shortens. A name must be in no public type, in no
 * payload (a recording holds those) or stored form, and never be read from a built-in or from another package's
 * object. Each line is one short form, which its names share. That compresses well, and a test checks that no
 * object has two names of one line. Add a new name on a line of its own.
 */
export const PRIVATE_NAMES = `
  shell/context/response/swapId/facts/members/retries/checkRoute/shown/inherited/request/more
  bars/notBefore/search/resume/advice/setEntry/takeOn/home/unexpected/operations
  content/setEntity/requests/setHeaders/notHttp/sendSoon/views/each/exchange/succeed/noteNew/collection/rival
  overtaking/setWrites/present/operation/justNow/heardUpTo/enter/refuses
  known/run/changedAt/fail/wake/expectedList/begin/inbox/finish/announce
  pause/leave/tick/checkService/createOnItsWay/adopt/failure/watch
  putEntity/gate/open/flaw/pauseOrResume/needsReset/keyOf
  settings/isEntity/mediaType/ifStale/checkSettings/isOver
  stop/reclaim/link/misfit/isOpen/handle/unwatch
  retire/admits/invalidate/retryDelay/checkViewOptions
  later/note/insteadOfJson
  token/setUser
  reader/tell/headersChanged/viewOf/started/restart/expectedEntity
  restore/checkWrites/rejected
  expectedKey/used
  detailsOf/expectedByParse
  job/mayBeGone/idOf/flow/describe/moved
  unnamed
  checkRows
  expectedWrapper
  end/refused
  isAbsent
`
  .trim()
  .split(/\s+/);
