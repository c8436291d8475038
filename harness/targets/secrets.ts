const REDACTED = '[redacted]';

/** Hides the password of any URL in a text, for messages about what the user typed. */
export function withoutUrlPasswords(text: string): string {
  return text.replace(/([a-z]+:\/\/[^\s/:]*:|(?<=^|[\s"=,])[\w.-]+:(?!\/\/))\S+@/gi, `$1${REDACTED}@`);
}

/** Gives a function that hides each secret in a text, also where a server has echoed it in JSON or a URL. */
export function redactor(secrets: readonly string[]): (text: string) => string {
  const forms = secrets.flatMap((secret) => {
    const escaped = JSON.stringify(secret).slice(1, -1);
    return [secret, escaped, JSON.stringify(escaped).slice(1, -1), encodeURIComponent(secret)];
  });
  const longestFirst = [...new Set(forms)]
    .filter((form) => form !== '')
    .sort((left, right) => right.length - left.length);
  if (longestFirst.length === 0) return (text) => text;
  const pattern = new RegExp(longestFirst.map((form) => form.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')).join('|'), 'g');
  // A message may have been shortened in the middle of a secret.
  const withoutStump = (piece: string): string => {
    for (const form of longestFirst) {
      for (let length = form.length - 1; length >= 3; length--) {
        if (piece.endsWith(form.slice(0, length))) return piece.slice(0, -length) + REDACTED;
      }
    }
    return piece;
  };
  return (text) =>
    text
      .replace(pattern, REDACTED)
      .replace(/[^…]+(?=…)/y, withoutStump)
      .replace(/(?<=…)[^…]+(?=…)/g, withoutStump);
}

export function redactValue<T>(value: T, redact: (text: string) => string): T {
  if (typeof value === 'string') return redact(value) as T;
  if (Array.isArray(value)) return value.map((item: unknown) => redactValue(item, redact)) as T;
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [redact(key), redactValue(item, redact)])) as T;
}
