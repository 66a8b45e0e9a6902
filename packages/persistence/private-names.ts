/**
 * The members of this package's own machinery, which the build shortens. A name must be in no public type, stored
 * entry or window event, and never be read from a built-in or from another package's object.
 * Each line is one short form, which its names share. That compresses well, and a test checks that no
 * object has two names of one line. Add a new name on a line of its own.
 */
export const PRIVATE_NAMES = `
  change/hear/trustsOwner/amend/atEnd/causeOf/isOffered/complete/takesNothing/receipts/hasReturned/session/revertTo/refuses/letGo/isGone
  seeds/current/isShared/close/isRecomputation/sinceLastRun/pauseNow/own/earlier/shelf
  flush/holdings/settings/replaces/isKept/isReceived/setAside/isRestored
  context/pause/read/hasChanges/wasStored/atStart
  pageIs/remove/guestsCopy/content/cancel
  write/erase/mayStore/heard
  text/last/isAsync
  status/end/claims/withdraw/isRemoved
  startedWithBus/hurry/look/early/found/reread
  isAnswerDue/deposit
  catchUp/setup/guests
  resume/phase
  ended/legacy/receipt/deposited
  saver
  restoring
  save/reading
  open/reset
  missedEvents/tabs
  hearReset/sessions
  isTakingOver
`
  .trim()
  .split(/\s+/);
