// Not every team writes `LoginPresenter`.

/** `PresenterLogin` or `IViewLogin`. A contract has the word for it in the team's language, such as `Contrato`. */
const KIND_FIRST = /^(I?)(Activity|Fragment|Presenter|View|Contra[ct][a-z]*)([A-Z]\w+?)(Impl)?$/;
const SHORT_OR_MISSPELT = /(?<=[a-z])(P|Pre|Present|Persenter|Presentor|Presener)(?=(Impl)?$)/;

/** The class name in the usual order and spelling: `LoginPresenter` for `PresenterLogin` and for `LoginP`. */
export function respelled(className: string): string {
  const [, prefix, kind, stem, rest = ''] = KIND_FIRST.exec(className) ?? [];
  if (kind === undefined) return className.replace(SHORT_OR_MISSPELT, 'Presenter');
  // `PresenterActivityLogin`
  const named = kind === 'Presenter' ? respelled(stem ?? '') : stem;
  return `${prefix}${named}${kind.startsWith('Contra') ? 'Contract' : kind}${rest}`;
}
