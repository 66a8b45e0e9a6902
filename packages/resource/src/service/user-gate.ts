import type { Cause, ServiceContext } from '@nidana/core';
import type { User, UserId } from '@nidana/internal';
import { help } from '../misuse';
import type { Settings } from '../options';
import { reportProblem } from './failure';
import { Gate } from './gate';
import { subjectOf } from './token-subject';

// How long the headers may be out of step with the user before that is reported. The wait itself goes on.
const PATIENCE_MS = 5000;

/** The gate of a resource that is told who the user is. One user's token never leaves for another. */
export class UserGate extends Gate {
  /** The last id, or `null` for a guest, that `user` has held. */
  known: User;
  #isUnknown = true;
  /** The latest token, with the first user for whom it could be sent. */
  #token: { readonly text: string; readonly user: UserId } | undefined;
  /** A token has had the user's id as its subject, so this app's tokens say whose they are. */
  #subjectsAreIds = false;
  #anyoneLeft = false;
  /** A `resetOn` event has ended the session of this user, who has yet to leave. */
  #ended = false;
  /**
   * The last user left without a `resetOn` event, so the next such event may be theirs, and must not end the new
   * session.
   */
  #endIsOwed = false;
  #cancelReport: (() => void) | undefined;

  constructor(
    private readonly context: ServiceContext,
    private readonly settings: Settings,
  ) {
    super(settings.headers && context.get(settings.headers));
  }

  /** Takes a value of the `user` topic. Returns whether it is somebody other than the last known one. */
  setUser(user: User): boolean {
    this.#isUnknown = user === undefined;
    if (user === undefined || user === this.known) return false;
    this.#anyoneLeft ||= this.known != null;
    this.#endIsOwed = this.known != null && !this.#ended;
    this.#ended = false;
    this.known = user;
    return true;
  }

  /** Notes a `resetOn` event. */
  end(): void {
    this.#ended = !this.#endIsOwed;
    this.#endIsOwed = false;
  }

  #hasForeignToken(): boolean {
    if (this.#isUnknown) return false;
    const text = this.#tokenText();
    const subject = subjectOf(text);
    if (this.#subjectsAreIds && subject && this.known != null) return subject !== `${this.known}`;
    return this.#token?.text === text && this.#token.user !== this.known;
  }

  refuses(): boolean {
    const isGuest = !this.#isUnknown && this.known === null;
    return isGuest && this.#anyoneLeft && (this.current === null || this.#hasForeignToken());
  }

  refetch(): void {
    this.#ended = false;
  }

  // Fetching for a user whose session has ended would bring back what the logout has removed.
  reset(cause: Cause): boolean {
    // In a flow with this prefix, `persist` has found that another page has removed the user's entry.
    this.#ended ||= cause.correlationId.startsWith('restore:');
    return !this.#ended;
  }

  tick(): void {
    if (this.#hasForeignToken()) {
      this.#cancelReport ??= this.context.scheduler.schedule(() => this.#reportWait(), PATIENCE_MS);
      return;
    }
    this.#cancelReport?.();
    this.#cancelReport = undefined;
    const text = this.#tokenText();
    if (!text || this.#isUnknown || this.known == null) return;
    this.#token = { text, user: this.known };
    this.#subjectsAreIds ||= subjectOf(text) === `${this.known}`;
  }

  // The first token that arrives for a user is recorded as theirs at once. A later one may belong to the next user,
  // whose id can still arrive in this task, so it waits for the next `tick`.
  protected override headersChanged(): void {
    const isSameUser = this.context.get(this.settings.user!) === this.known;
    if (isSameUser && this.#token?.user !== this.known) this.tick();
  }

  protected bars(): boolean {
    return this.#isUnknown || this.#hasForeignToken();
  }

  /**
   * The user's token: the `Authorization` header, or without one all the headers if they are sensitive. It may be
   * empty.
   */
  #tokenText(): string {
    const topic = this.settings.headers;
    // When the user and the token change together, the user's handler may run first. Only the bus has the new headers
    // then.
    const headers = (topic && this.context.get(topic)) ?? {};
    const name = Object.keys(headers).find((header) => /^authorization$/i.test(header));
    if (name) return headers[name] ?? '';
    return topic && this.context.isSensitive(topic) ? Object.values(headers).join('') : '';
  }

  #reportWait(): void {
    reportProblem(
      this.context,
      'authorization',
      `"${this.settings.name}" waits${help()?.token ?? ' for a token'}.`,
    );
  }
}
