// Where a new import goes among those of the sample.

export interface ImportLine {
  /** The sample's spelling, which decides where the line goes. */
  name: string;
  text: string;
  /** Whether a blank line comes before it. */
  startsGroup: boolean;
}

const rootPackageOf = ({ name }: ImportLine): string | undefined => name.split('.')[0];

/** In order among the imports of its root package, such as `com`, or else at the end. */
export function insertImport(lines: ImportLine[], line: ImportLine, separatesGroups: boolean): void {
  const related = lines.filter((each) => rootPackageOf(each) === rootPackageOf(line));
  const previous = related.findLast(({ name }) => name < line.name);
  const [first] = related;
  if (previous) {
    lines.splice(lines.indexOf(previous) + 1, 0, line);
  } else if (first) {
    lines.splice(lines.indexOf(first), 0, { ...line, startsGroup: first.startsGroup });
    first.startsGroup = false;
  } else {
    lines.push({ ...line, startsGroup: separatesGroups });
  }
}
