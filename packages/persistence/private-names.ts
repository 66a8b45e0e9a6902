/**
 * The members of this package's own machinery, which the build shortens. A name must be in no public type, stored
 * entry or window event, and never be read from a built-in or from another package's object.
 * A name's position is its short form. Any order works, and this one compresses well with `keepCache`.
 */
export const PRIVATE_NAMES = `
  startedWithBus write hurry context change text missedEvents resume look hear status catchUp pause
  trustsOwner pageIs remove last ended read amend flush atEnd guestsCopy setup holdings causeOf save
  isOffered legacy end content phase erase complete seeds takesNothing guests claims early isAnswerDue
  restoring settings current isShared tabs receipts mayStore withdraw isAsync found replaces close
  hasReturned isTakingOver session revertTo isRemoved refuses isRecomputation cancel sinceLastRun isKept
  pauseNow isReceived hasChanges own open setAside reread deposit receipt isRestored earlier wasStored
  hearReset saver sessions letGo shelf heard isGone reading deposited atStart reset
`
  .trim()
  .split(/\s+/);
