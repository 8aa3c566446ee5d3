/** Quotes untrusted text for one line: cut at 100 characters, with control characters and odd spaces escaped. */
export function quote(text: string): string {
  return JSON.stringify(text.slice(0, 100)).replace(/\p{Cc}|[^ \S]/gu, encodeURIComponent);
}
