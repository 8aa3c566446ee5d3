/** What a page calls each value of its URL, by the value's name. */
export type Labels = Readonly<Record<string, string>>;

/** The label of the value that an issue is about. An issue with no name is about the whole address. */
export function labelOf(name: string | undefined, labels: Labels): string {
  return name === undefined ? 'The address' : (labels[name] ?? name);
}
