import { resolve } from 'node:path';
import { moduleNamed } from '../android/select-module';
import { Refusal } from '../base/problems';
import { folderFault } from '../plan/record/plan-record';
import { readRecord, recordPaths, type ScreenRecord, type StoredRecord } from '../plan/record/record';
import { Conventions } from './conventions';
import { findUnrecorded } from './find-unrecorded';
import type { RemoveOptions } from './options';
import { placeScreens } from './screens';
import type { Workspace } from './workspace';

/** A record needs no target and no templates, so what keeps those from being found does not keep it from being used. */
async function unlessRefused<T>(find: () => T | Promise<T>): Promise<T | undefined> {
  try {
    return await find();
  } catch (failure) {
    if (failure instanceof Refusal && failure.problem.code !== 'read-failed') return undefined;
    throw failure;
  }
}

/** The records of this name that the flags allow. */
function candidates(workspace: Workspace, options: RemoveOptions, name: string): StoredRecord[] {
  const { disk, project } = workspace;
  const { gradleModule, into } = options;
  const paths = folderFault(disk, project.root) ? [] : recordPaths(disk, project.root, name);
  const isAllowed = (record: ScreenRecord): boolean => {
    if (gradleModule !== undefined && record.gradleModule !== moduleNamed(project, gradleModule).path) return false;
    if (options.package !== undefined && record.package !== options.package) return false;
    if (into === undefined) return true;
    const { module, sourceSet, intoPackage = '' } = workspace.target;
    const isBelow = options.package !== undefined || `${record.package}.`.startsWith(intoPackage && `${intoPackage}.`);
    return record.gradleModule === module.path && record.sourceSet === sourceSet.name && isBelow;
  };
  return paths.flatMap((path) => {
    const record = readRecord(disk, path);
    return record && isAllowed(record) ? { path, record } : [];
  });
}

function isAtUsualPlace(workspace: Workspace, options: RemoveOptions, record: ScreenRecord): boolean {
  const { module, sourceSet } = workspace.target;
  const [usual] = placeScreens(workspace, new Conventions(workspace, options, false), [record.screen]);
  return record.gradleModule === module.path && record.sourceSet === sourceSet.name && record.package === usual.package;
}

/** Whether a generated screen that no record knows is where the options would put one. */
async function hasUnrecorded(
  workspace: Workspace,
  options: RemoveOptions,
  name: string,
  known: StoredRecord[],
): Promise<boolean> {
  const [traces] = await findUnrecorded(workspace, options, [name]);
  const recorded = known.flatMap(({ record }) => record.files).map(({ path }) => resolve(workspace.root, path));
  const code = traces?.files.filter(({ className, path }) => className !== undefined && !recorded.includes(path)) ?? [];
  return code.some(({ state }) => state === 'generated' || state === 'edited');
}

function ambiguous(name: string, stored: StoredRecord[]): Refusal {
  const choices = stored.map(({ record }) => `${record.package} in ${record.gradleModule} (${record.sourceSet})`);
  const message = `Several screens are called ${name}: ${choices.join(', ')}.`;
  return new Refusal('screen-ambiguous', message, 'Pick one with --gradle-module, --package or --into.');
}

/** The record of the screen that is meant: the one where generating would put it now, else the only one. */
export async function chooseRecord(
  workspace: Workspace,
  options: RemoveOptions,
  name: string,
): Promise<StoredRecord | undefined> {
  const stored = candidates(workspace, options, name);
  if (stored.length === 0) return undefined;
  const usual = await unlessRefused(() => stored.find(({ record }) => isAtUsualPlace(workspace, options, record)));
  if (usual) return usual;
  if (await unlessRefused(() => hasUnrecorded(workspace, options, name, stored))) return undefined;
  const inTarget = await unlessRefused(() =>
    stored.filter(({ record }) => record.gradleModule === workspace.target.module.path),
  );
  const [only, another] = inTarget?.length ? inTarget : stored;
  if (another) throw ambiguous(name, stored);
  return only;
}
