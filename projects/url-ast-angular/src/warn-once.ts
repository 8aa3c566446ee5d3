const warned = /* @__PURE__ */ new Set<string>();

/** Logs a warning unless it was logged before. Callers put it behind a test of `ngDevMode`. */
export function warnOnce(message: string): void {
  if (warned.has(message)) return;
  warned.add(message);
  console.warn(message);
}
