import * as vscode from 'vscode';

const SCHEME = 'scaffold-mvp';
// A pick list opens over the top of the editor, and each of its rows hides this many lines.
const LINES_A_ROW = 1.2;
const texts = new Map<string, string>();
let shownSoFar = 0;

export function registerPreviews(): vscode.Disposable {
  return vscode.workspace.registerTextDocumentContentProvider(SCHEME, {
    provideTextDocumentContent: ({ query }) => texts.get(query),
  });
}

export async function closeTabsOf(uri: vscode.Uri): Promise<void> {
  const { tabGroups } = vscode.window;
  const showsIt = ({ input }: vscode.Tab): boolean =>
    input instanceof vscode.TabInputText && input.uri.toString() === uri.toString();
  await tabGroups.close(tabGroups.all.flatMap(({ tabs }) => tabs.filter(showsIt)));
}

interface Preview {
  title: string;
  text: string;
  listRows: number;
}

/** Shows a diff in a read-only tab for as long as a question about it is open. */
export async function withPreview<Answer>(
  { title, text, listRows }: Preview,
  ask: () => Promise<Answer>,
): Promise<Answer> {
  // VS Code caches a document by its address, so each preview gets a new one.
  const uri = vscode.Uri.from({ scheme: SCHEME, path: `/${title}.diff`, query: String(++shownSoFar) });
  texts.set(uri.query, '\n'.repeat(Math.ceil(listRows * LINES_A_ROW)) + text);
  try {
    await vscode.window.showTextDocument(uri, { preview: false });
    return await ask();
  } finally {
    await closeTabsOf(uri);
    texts.delete(uri.query);
  }
}
