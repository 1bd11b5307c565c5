import { expect, test } from 'vitest';
import { findPython } from '../../../scripts/support/python.js';
import { seededPick } from '../../driver/testing/mutate';
import { runAmong } from '../../targets/testing/toolchain';
import { diagnosticOf, inSetting, printedBy } from '../testing/run';

const SETTING = `class Door:
  def __init__(self, swallows): self.swallows = swallows
  def __enter__(self): log.append("in"); return self
  def __exit__(self, kind, error, trace): log.append(kind and kind.__name__); return self.swallows
class Odd(KeyError): pass
`;
const CLASSES = ['KeyError', 'Odd', 'LookupError', 'ZeroDivisionError', 'ValueError', 'Exception'];

/** The lines of a block, in which control flow nests at random. */
function block(pick, depth, isInLoop) {
  const inner = (loops = isInLoop) => block(pick, depth - 1, loops).map((line) => `  ${line}`);
  const maybe = (head) => (pick([true, false]) ? [head, ...inner()] : []);
  const exits = [
    'return count',
    `raise ${pick(CLASSES)}`,
    '1/0',
    '{}[0]',
    ...(isInLoop ? ['break', 'continue'] : []),
  ];
  const simple = () => ['count += 1', 'log.append(count)', `if count % 2: ${pick(exits)}`];
  const compound = [
    () => [
      'try:',
      ...inner(),
      `except ${pick(CLASSES)}:`,
      ...inner(),
      ...maybe('else:'),
      ...maybe('finally:'),
    ],
    () => ['try:', ...inner(), 'except:', ...inner(), '  raise'],
    () => ['try:', ...inner(), 'finally:', ...inner()],
    () => [`with Door(${pick(['True', 'False'])}):`, ...inner()],
    () => ['for step in range(2):', ...inner(true), ...maybe('else:')],
  ];
  return depth === 0 ? simple() : [...pick(compound)(), ...pick([simple, () => []])()];
}

function program(seed) {
  const body = block(seededPick(seed), 3, false).map((line) => `  ${line}`);
  return `log, count = [], 0
def trial():
  global count
${body.join('\n')}
try: log.append(trial())
except Exception as error: log.append(error.__class__.__name__)
print(log)
`;
}

test('random nests of `try`, `with` and loops do what they do in CPython', () => {
  const text = SETTING + Array.from({ length: 150 }, (_, seed) => program(seed)).join('');
  const expected = runAmong([{ name: 'nests.py', text }], `${findPython()} -W ignore nests.py`);
  expect(new Set(expected.split('\n')).size).toBeGreaterThan(80);
  expect(printedBy(text)).toBe(expected);
});

const WORDS =
  `class def try except finally with as raise del global nonlocal return pass super() self Door Odd log v
  @ : , ( ) { } . = |= << >> & | ~ * 1 None __init__ __enter__ property object`.split(/\s+/);

test('a program with a word changed runs, or gives a diagnostic', () => {
  const codes = Array.from({ length: 600 }, (_, seed) => {
    const pick = seededPick(seed);
    const parts = (SETTING + program(seed % 20)).split(/(\w+|\S)/);
    const place = pick([...parts.keys()].filter((k) => k % 2 === 1));
    parts[place] = pick(['', pick(WORDS), `${pick(WORDS)} ${parts[place]}`]);
    return diagnosticOf(inSetting(parts.join('')))?.code;
  });
  expect(codes).toContain(undefined);
  expect(new Set(codes).size).toBeGreaterThan(10);
});
