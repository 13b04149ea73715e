import { Reply, readAnswer } from './replies';

const WORDS = 'log[-_]?(?:in|on)|sign[-_]?(?:in|on)';
const ENDS_IN_LOGIN = new RegExp(`/(${WORDS})(\\.\\w+)?/?$`, 'i');
const NAMES_LOGIN = new RegExp(`(\\b|_)(${WORDS}|sso|saml2?|o?auth(2|orize)?)(\\b|_)`, 'i');
/** Requests to these are meant to end at a login page. */
const OF_SESSIONS = new RegExp(`\\b(${WORDS}|(log|sign)[-_]?(out|off))\\b[^/]*/?$`, 'i');

/** Stands in for the origin of a relative URL. It is never asked. */
const NOWHERE = 'http://relative.invalid';

/** Where a request has ended. Browsers follow redirects, and tell neither their status nor method. */
export class Landing {
  /** The reply's URL, without its query, which may hold a token. */
  readonly place: string;
  readonly value: unknown;
  /** Whether a redirect has led to another URL. */
  readonly isElsewhere: boolean;
  /** Whether the reply is HTML, and so meant for people. */
  readonly isPage: boolean;

  private readonly asked: URL;

  /** @param base What a relative `url` is relative to. */
  constructor(
    url: string,
    readonly reply: Reply,
    base = NOWHERE,
  ) {
    const { body, headers, redirected } = reply;
    const asked = (this.asked = urlOf(url, base));
    this.place = placeOf(urlOf(reply.url || url, base));
    this.value = readAnswer(reply);
    // `XMLHttpRequest` does not say, and an interceptor may have put something before the path.
    this.isElsewhere =
      redirected === undefined
        ? !this.place.endsWith(url.startsWith('/') ? asked.pathname : placeOf(asked))
        : redirected && this.place !== placeOf(asked);
    const isHtml = /html/i.test(headers.get('Content-Type') ?? '');
    this.isPage =
      typeof body === 'string' &&
      this.value === body &&
      (isHtml || /^\s*<(!doctype html|html|form)/i.test(body));
  }

  /** Whether a redirect has led to a URL whose name says that it is for signing in. */
  get isAtLogin(): boolean {
    if (!this.isElsewhere || OF_SESSIONS.test(this.asked.pathname)) return false;
    const isNewlyNamed = NAMES_LOGIN.test(this.place) && !NAMES_LOGIN.test(placeOf(this.asked));
    return ENDS_IN_LOGIN.test(this.place) || (this.isPage && isNewlyNamed);
  }

  /** A device's page of settings may have a password too, but among many other fields. */
  get asksForPassword(): boolean {
    if (!this.isPage || OF_SESSIONS.test(this.asked.pathname)) return false;
    const inputs = (this.value as string).match(/<(input|select)\b[^<>]*>/gi) ?? [];
    const fields = inputs.filter((it) => !/type\s*=\s*["']?(hidden|submit|checkbox)/i.test(it));
    return fields.length <= 3 && fields.some((it) => /type\s*=\s*["']?password/i.test(it));
  }

  /** Whether it is the same thing at another URL, as after a redirect to HTTPS or to a final slash. */
  get hasMoved(): boolean {
    return this.isElsewhere && nameOf(this.place) === nameOf(this.asked.pathname);
  }
}

/** A reply has come from something in front of the device, such as a proxy's login page. */
export class TurnedAway extends Error {
  constructor({ place, reply }: Landing) {
    super(`The page ${place} answered in place of the device. Sign in again.`, { cause: reply });
  }
}

/** An interceptor may make a URL of what is none. */
function urlOf(url: string, base: string): URL {
  try {
    return new URL(url, base);
  } catch {
    return new URL(NOWHERE);
  }
}

function placeOf({ origin, pathname }: URL): string {
  return origin + pathname;
}

function nameOf(path: string): string | undefined {
  return path.split('/').findLast(Boolean);
}
