import { portablePath } from '../base/files/paths';
import { applyPlan, type Outcome } from '../apply/apply';
import type { Plan } from '../plan/change';
import { diffOf } from '../plan/diff';
import { Refusal } from '../base/problems';
import { checkOptions, type InspectOptions, type PreviewOptions } from './options';
import { compact, problemOf, resultOf, type ChangeResult } from './result';
import { Workspace } from './workspace';

export type Planned = Plan & Pick<ChangeResult, 'usage' | 'followed'>;
export type Planner = (workspace: Workspace) => Promise<Planned> | Planned;

const PATIENCE_MS = 60_000;

function describe(plan: Planned, root: string, options: PreviewOptions | undefined): ChangeResult {
  const changes = plan.changes
    .filter(({ isUnlisted }) => !isUnlisted)
    .map((change) => {
      const { action, role, fingerprint } = change;
      const path = portablePath(root, change.path);
      return compact({ action, role, path, fingerprint, diff: options?.diff ? diffOf(change, path) : undefined });
    });
  const { schemaVersion, ok, problems } = resultOf(root, plan.problems);
  const usage = ok ? plan.usage : undefined;
  return compact({
    schemaVersion,
    ok,
    dryRun: Boolean(options?.dryRun || options?.diff),
    root,
    changes,
    problems,
    usage,
    followed: plan.followed,
  });
}

const pause = (ms: number): Promise<void> =>
  new Promise((resume) => (ms > 0 ? setTimeout(resume, ms) : setImmediate(resume)));

async function applyWhenFree(plan: Plan, workspace: Workspace, deadline: number): Promise<Outcome> {
  for (let tries = 0; Date.now() < deadline; tries += 1) {
    // The first pause lets a pending Ctrl-C through. Later ones are random, so that runs that met do not meet again.
    await pause(Math.random() * Math.min(tries * 20, 150));
    const outcome = applyPlan(plan, workspace.root, workspace.disk);
    if (outcome !== 'busy') return outcome;
  }
  throw new Refusal(
    'project-busy',
    'For a minute, another program kept writing to the project. Nothing was changed.',
    'Wait for it to finish, then run again.',
    { path: workspace.root },
  );
}

/** Every run is a dry run first. A real one then writes the plan, or plans again if the project changed meanwhile. */
export async function execute(options: InspectOptions & PreviewOptions, planner: Planner): Promise<ChangeResult> {
  let deadline: number | undefined;
  for (;;) {
    const workspace = new Workspace(options);
    try {
      checkOptions(options);
      const plan = await planner(workspace);
      const result = describe(plan, workspace.root, options);
      deadline ??= Date.now() + PATIENCE_MS;
      // A conflict may be no more than a glimpse of another run's work in progress.
      if (!result.ok && Date.now() < deadline && workspace.disk.hasChanged()) continue;
      if (!result.ok || result.dryRun || (await applyWhenFree(plan, workspace, deadline)) === 'written') return result;
    } catch (failure) {
      return describe({ changes: [], problems: [problemOf(failure)] }, workspace.root, options);
    }
  }
}
