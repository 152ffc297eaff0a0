import { configPath, type ProjectConfig } from '../base/config/project-config';
import type { Disk } from '../base/files/disk';
import { decode, encode } from '../base/files/text';
import { loadJsonc } from '../base/lazy';
import type { PlannedChange } from './change';
import { requireRoomFor } from './plan-files';

/** First in the object, where no comment can be parted from the key that it is about. */
function withKey(text: string, key: string, value: unknown): string {
  const { modify, applyEdits, parseTree, findNodeAtLocation } = loadJsonc();
  const eol = text.includes('\r\n') ? '\r\n' : '\n';
  const entry = `"${key}": ${JSON.stringify(value)}`;
  const tree = parseTree(text, [], { allowTrailingComma: true });
  if (!tree) return `${text}${/[^\n]$/.test(text) ? eol : ''}{${eol}  ${entry}${eol}}${eol}`;
  if (findNodeAtLocation(tree, [key])) return applyEdits(text, modify(text, [key], value, {}));
  const [head, rest] = [text.slice(0, tree.offset + 1), text.slice(tree.offset + 1)];
  const comma = tree.children?.length ? ',' : '';
  const indent = /^[ \t]+(?=")/m.exec(rest)?.[0] ?? '  ';
  const endOfLine = /^[^\r\n"}]*(?=\r?\n)/.exec(rest)?.[0];
  if (endOfLine === undefined || endOfLine.includes('/*')) return `${head} ${entry}${comma} ${rest.trimStart()}`;
  return `${head}${endOfLine}${eol}${indent}${entry}${comma}${rest.slice(endOfLine.length)}`;
}

/** Sets keys of `.scaffold/config.json`, and keeps its comments and its formatting. */
export function planConfig(disk: Disk, root: string, settings: ProjectConfig): PlannedChange {
  const path = configPath(root);
  requireRoomFor(disk, path);
  const before = disk.bytes(path);
  const decoded = decode(before ?? Buffer.alloc(0), path);
  const text = Object.entries(settings).reduce((result, [key, value]) => withKey(result, key, value), decoded.text);
  if (text === decoded.text) return { action: 'identical', role: 'other', path };
  return { action: before ? 'update' : 'create', role: 'other', path, before, after: encode({ ...decoded, text }) };
}
