import { InvalidArgumentError, Option } from 'commander';
import { OPTIONS, type CommandName, type OptionSpec } from '../commands/option-table';

function addValue(pair: string, earlier: Record<string, string> = {}): Record<string, string> {
  const at = pair.indexOf('=');
  if (at < 1) throw new InvalidArgumentError('Write it as key=value.');
  return { ...earlier, [pair.slice(0, at)]: pair.slice(at + 1) };
}

const addName = (name: string, earlier: string[] = []): string[] => [...earlier, name];

function toFlag(name: string, { schema }: OptionSpec, usage: string, help: string): Option {
  const flag = new Option(usage, help);
  if (schema.enum) return flag.choices(schema.enum.map(String));
  if (schema.type === 'object') return flag.argParser(addValue);
  return name === 'module' ? flag.argParser(addName) : flag;
}

/** The flags of the command's options, and the two that only a command line has. */
export function flagsOf(command: CommandName): Option[] {
  const specs: [string, OptionSpec][] = Object.entries(OPTIONS);
  const own = specs
    .filter(([, { commands }]) => commands.includes(command))
    .flatMap(([name, spec]) =>
      Object.entries(spec.flags).map(([usage, help]) =>
        toFlag(name, spec, usage, typeof help === 'string' ? help : (help[command] ?? help.all)),
      ),
    );
  return [
    ...own,
    new Option('-y, --yes', 'never ask'),
    new Option('--json', 'print exactly one JSON document; implies --yes'),
  ];
}
