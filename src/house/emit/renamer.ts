import { bindingClassOf } from '../../android/references';
import { escapeRegExp, lowerFirst, upperFirst } from '../../base/files/text';
import { camelCase, pascalCase, snakeCase } from '../../base/words';
import { fullNameOf, type TypeDeclaration } from '../../source/declarations';
import { callNamedBy, callOf, isDeclaredName, labelOf, qualifierOf } from '../../source/expressions';
import type { Inheritance } from '../slice/inheritance';
import { looseNames } from './loose-names';
import type { Packages } from './packages';
import { NAME, hasPlaceholder, placeholder } from '../placeholders';
import { roleByName, stemOf } from '../find/roles';
import type { Sample } from '../find/sample';
import type { NameResolver } from '../slice/name-resolver';
import { resourceKindOf } from '../../source/resources';
import { field, type Node } from '../../source/syntax';

const PART =
  '(?=(Mvp|MVP)?(Activity|Fragment|Dialog|Controller|Contract|View|Presenter|Model|Interactor|Component|Module|Binding))';

/** What view binding calls an id that has the new name in it. */
function boundName(id: string): string {
  const [before = '', , after = ''] = id.split('\0');
  return `${camelCase(before)}${before ? NAME : placeholder('camelCase name')}${pascalCase(after)}`;
}

const isAutoFactory = (name: string, type: TypeDeclaration): boolean =>
  name === `${type.name}Factory` && type.modifiers.includes('@AutoFactory');

/** Gives each name that belongs to the sample its form in a new screen. It goes by what a name refers to. */
export class Renamer {
  /** The layouts that a new screen gets its own copy of, with their new names. */
  readonly layouts = new Map<string, string>();
  /** The binding classes that those layouts name for themselves, with the layout of each. */
  readonly bindings = new Map<string, string>();
  /** The layouts that became part of one of those, with its old name. */
  readonly inlined = new Map<string, string>();
  /** The ids in those layouts that are named after the sample, with their new names. */
  readonly ids = new Map<string, string>();
  /** The same for their data binding variables, and for the accessors of those. */
  readonly variables = new Map<string, string>();
  /** The strings in those layouts that each screen has one of its own of. */
  readonly layoutTitles = new Set<string>();
  /** What shared files declare for the sample, and its title strings, with the names of the new screen's own. */
  readonly shared = new Map<string, string>();
  readonly strings = new Map<string, string>();
  /** The sample's drawables, with those that the other screens have in their place. */
  readonly pictures = new Map<string, string>();
  /** The sample's data classes, which give way to `Object` or `Any`. */
  readonly dataTypes = new Set<string>();
  private readonly topLevel: TypeDeclaration[];
  /** The sample's name, and any other that one of its types goes by. */
  private readonly stems: string[];
  private readonly loose: Map<string, string>;

  constructor(
    private readonly sample: Sample,
    private readonly resolver: NameResolver,
    private readonly inheritance: Inheritance,
    private readonly packages: Packages,
    private readonly isUsualName: (name: string) => boolean,
  ) {
    this.topLevel = [...sample.roles.keys()].filter(({ outer }) => !outer);
    const stems = new Set([sample.name, ...this.topLevel.map((type) => this.stemOf(type))]);
    this.stems = [...stems].sort((a, b) => b.length - a.length);
    this.loose = looseNames(sample, resolver, this.stems, (name) => this.wordsIn(name));
  }

  typeName(type: TypeDeclaration): string {
    if (!this.sample.roles.has(type)) return type.name;
    if (type.outer) return this.nestedName(type);
    const rename = (each: TypeDeclaration): string => each.name.replace(this.stemOf(each), NAME);
    // `Bindings` has no screen's name in it, and may get its copy in the same package.
    if (rename(type) === type.name && !this.packages.isPerScreen(type.file.package)) return NAME + type.name;
    // Of two that would get one name, such as `LoginPresenter` and `SimpleLoginPresenter`, the sample's has it.
    const rivals = this.topLevel.filter((other) => rename(other) === rename(type));
    const first = rivals.find((each) => this.stemOf(each) === this.sample.name) ?? rivals[0];
    if (first?.name === type.name) return rename(type);
    return type.name.includes(this.sample.name) ? type.name.replace(this.sample.name, NAME) : NAME + type.name;
  }

  className(type: TypeDeclaration): string {
    return `${type.outer ? this.className(type.outer) : this.packages.of(type.file)}.${this.typeName(type)}`;
  }

  /** A full name, as in an import: a class of the sample, something in one, or a class generated from it. */
  fullName(name: string): string {
    const types = [...this.sample.roles.keys()].reverse();
    const type = types.find((each) => `${name}.`.startsWith(`${fullNameOf(each)}.`));
    if (type) return this.className(type) + name.slice(fullNameOf(type).length);
    const [, parent = '', last = ''] = /^(.*)\.(\w+)$/.exec(name) ?? [];
    const resource = this.resourcesNamedBy(parent)?.get(last);
    if (resource !== undefined) return `${parent}.${resource}`;
    if (this.shared.has(last)) return `${parent}.${this.shared.get(last)}`;
    const generated = this.generatedName(last);
    const home = this.sample.files.find((file) => file.package === parent);
    if (generated !== undefined)
      return `${home ? this.packages.of(home) : this.packages.inNamespace(parent)}.${generated}`;
    return last === 'R' ? this.packages.inNamespace(name) : name;
  }

  identifier(node: Node): string {
    const { text } = node;
    if (this.dataTypes.has(text)) return this.resolver.ownerOf(node)?.file.language === 'java' ? 'Object' : 'Any';
    const resourceKind = resourceKindOf(node);
    if (resourceKind === 'string') return this.strings.get(text) ?? text;
    if (resourceKind === 'drawable') return this.pictures.get(text) ?? text;
    const shared = this.shared.get(text);
    if (shared !== undefined && this.resolver.declarationsOf(node).length === 0) return shared;
    const type = this.resolver.typeNamed(node);
    // An import's alias stays what it was.
    if (type) return type.name === text ? this.typeName(type) : text;
    if (resourceKind === 'layout') return this.layouts.get(text) ?? text;
    const generated = this.generatedName(text) ?? this.viewName(node) ?? this.variableName(node);
    if (generated !== undefined) return generated;
    const property = this.getterAsProperty(node);
    if (property !== undefined) return property;
    const renamed = this.loose.get(text) ?? this.wordsIn(text);
    return renamed !== text && this.isOwnName(node) ? renamed : text;
  }

  /** For strings and for lines quoted from other files, where nothing tells what a word refers to. */
  text(text: string): string {
    const qualified = this.topLevel.reduce(
      (result, type) => result.replaceAll(fullNameOf(type), this.className(type)),
      text,
    );
    return qualified.replace(/\0.*?\0|\w+/g, (word) => {
      const type = this.topLevel.find(({ name }) => name === word);
      if (type) return this.typeName(type);
      return word.startsWith('\0') ? word : this.wordsIn(word);
    });
  }

  /** A string that is a tag, a key or a route also takes the new name where the sample's stands alone. */
  string(text: string): string {
    const { name } = this.sample;
    if (/\s/.test(text)) return this.text(text);
    const isKebab = /[a-z]-[a-z]/.test(text) && !text.includes('_');
    const forms = new Map([
      [snakeCase(name).toUpperCase(), placeholder('constantCase name')],
      [snakeCase(name), placeholder(isKebab ? 'kebabCase name' : 'snakeCase name')],
      [name, NAME],
    ]);
    const alone = new RegExp(`\0.*?\0|(?<![A-Za-z\\d.])(${[...forms.keys()].join('|')})(?![A-Za-z\\d])`, 'g');
    return this.text(text).replace(alone, (word) => forms.get(word) ?? word);
  }

  /** The new names that an import such as `com.x.R.layout.login` may need. */
  private resourcesNamedBy(holder: string): Map<string, string> | undefined {
    if (holder.endsWith('.R.layout')) return this.layouts;
    if (holder.endsWith('.R.string')) return this.strings;
    if (holder.endsWith('.R.drawable')) return this.pictures;
    return holder.endsWith('.R.id') ? this.ids : undefined;
  }

  /** `R.id.login_bar`, and the `loginBar` or `login_bar` that view binding and synthetics make of it. */
  private viewName(node: Node): string | undefined {
    if (this.ids.size === 0 || this.resolver.declarationsOf(node).length > 0) return undefined;
    if (isDeclaredName(node)) return undefined;
    const bound = [...this.ids].find(([id]) => camelCase(id) === node.text)?.[1];
    return this.ids.get(node.text) ?? (bound && boundName(bound));
  }

  /** `binding.setLoginPresenter(…)`, `binding.loginPresenter` and `BR.loginPresenter`. */
  private variableName(node: Node): string | undefined {
    const renamed = this.variables.get(node.text);
    if (renamed === undefined || isDeclaredName(node)) return undefined;
    return this.resolver.declarationsOf(node).length === 0 ? renamed : undefined;
  }

  /** Kotlin's `component.loginPresenter` follows Java's `getLoginPresenter()`. */
  private getterAsProperty(node: Node): string | undefined {
    if (node.parent?.type !== 'navigation_expression' || !qualifierOf(node) || callNamedBy(node)) return undefined;
    const getter = [...this.resolver.members.values()].find(({ name }) => name === `get${upperFirst(node.text)}`);
    const declared = getter?.owner.file.language === 'java' ? field(getter.node, 'name') : undefined;
    const renamed = declared && this.identifier(declared).slice('get'.length);
    if (!renamed || !hasPlaceholder(renamed)) return undefined;
    return renamed.startsWith(NAME) ? renamed.replace(NAME, placeholder('camelCase name')) : lowerFirst(renamed);
  }

  /** `IBindPhoneView` in `ChangePhoneContract` takes the new name too, unless it has a sibling of its kind. */
  private nestedName(type: TypeDeclaration): string {
    const { roles } = this.sample;
    const renamed = this.wordsIn(type.name);
    const withNewName = type.name.replace(new RegExp(`${escapeRegExp(this.sample.name)}(?![a-z])`), NAME);
    if (renamed === type.name && withNewName !== type.name) return withNewName;
    const stem = stemOf(type.name);
    const isOnlyOne = type.outer?.nested.filter((each) => roles.get(each) === roles.get(type)).length === 1;
    const isInContract = type.outer !== undefined && roles.get(type.outer) === 'contract';
    const isUsualName = stem === undefined || !/^[A-Z]/.test(type.name) || this.isUsualName(type.name);
    return renamed === type.name && isInContract && isOnlyOne && !isUsualName ? type.name.replace(stem, NAME) : renamed;
  }

  private stemOf(type: TypeDeclaration): string {
    const { name } = this.sample;
    // A contract such as `IAuth` has no suffix to tell its stem by.
    const bare = this.sample.roles.get(type) === 'contract' ? type.name.replace(/^I(?=[A-Z])/, '') : name;
    return roleByName(type, name) ? name : (stemOf(type.name) ?? bare);
  }

  isGenerated(className: string): boolean {
    return this.generatedName(className) !== undefined;
  }

  /** Classes that Dagger, AutoFactory, AndroidAnnotations and view binding make. */
  private generatedName(name: string): string | undefined {
    const type = this.topLevel.find(
      (each) => name === `Dagger${each.name}` || name === `${each.name}_` || isAutoFactory(name, each),
    );
    if (type) return name.replace(type.name, this.typeName(type));
    const layout = [...this.layouts].find(
      ([old]) => bindingClassOf(old) === name || this.bindings.get(name) === old,
    )?.[1];
    if (layout === undefined) return undefined;
    const whole = /^\0(\w+Layout)\0$/.exec(layout)?.[1];
    if (whole) return placeholder(`bindingClass ${whole}`);
    const [before = '', expression = '', after = ''] = layout.split('\0');
    const words = (part: string): string => bindingClassOf(part.replace(/^_|_$/g, '')).replace(/Binding$/, '');
    return `${words(before)}${placeholder(`pascalCase (${expression})`)}${words(after)}Binding`;
  }

  /** `mLoginPresenter` and `loginView`, but not `mainThread`: the name must be followed by a part of a screen. */
  private wordsIn(identifier: string): string {
    return this.stems.reduce((result, stem) => {
      if (![stem, lowerFirst(stem), camelCase(stem)].some((form) => result.includes(form))) return result;
      const beforePart = `(?<![A-Z]{2})${escapeRegExp(stem)}${PART}`; // mLoginPresenter
      const afterVerb = `(?<=^(inject|provides?|m?[pP]resenter|[a-z]+To))${stem}(?![a-z])`; // injectLogin
      const atStart = `(?<=^_?)(${lowerFirst(stem)}|${camelCase(stem)})${PART}`; // loginView
      return result
        .replace(new RegExp(`${beforePart}|${afterVerb}`), NAME)
        .replace(new RegExp(atStart), placeholder('camelCase name'));
    }, identifier);
  }

  private isOwnName(node: Node): boolean {
    const { parent, text } = node;
    if (!parent || node.type !== 'identifier' || /^[A-Z].*[a-z]/.test(text)) return false;
    const call = parent.parent?.parent && labelOf(parent) === node ? callOf(parent.parent.parent) : undefined;
    if (call) return this.resolver.targetsOf(call).length > 0;
    const isDeclaration = /^(variable_declarat|\w*parameter$|\w+_declaration$)/.test(parent.type);
    const declarations = this.resolver.declarationsOf(node).map((declaration) => declaration.node);
    if (declarations.length === 0 && isDeclaration && !callNamedBy(node))
      declarations.push(parent, parent.parent ?? parent);
    if (declarations.length > 0) {
      const member = declarations
        .map((each) => this.resolver.members.get(each))
        .find((each) => each?.names.includes(text));
      return !member || this.inheritance.originOf(member) === 'own';
    }
    // Dagger names a builder's methods after the modules, and teams name a shared component's after the screen.
    const namesType = this.topLevel.some(({ name }) => text === lowerFirst(name) || text.endsWith(name));
    const isOwn = namesType || text.startsWith('inject') || this.isBuilderMethod(text);
    return qualifierOf(node) !== undefined && callNamedBy(node) !== undefined && isOwn;
  }

  /** A component's builder is copied whole, so a call must follow the name that the copy declares. */
  private isBuilderMethod(name: string): boolean {
    return [...this.sample.roles]
      .flatMap(([type, role]) => (role === 'component' ? type.nested : []))
      .some(({ members }) => members.some((member) => member.name === name));
  }
}
