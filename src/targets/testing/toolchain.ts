import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { expect } from 'vitest';

/** Writes some files into a new folder, runs a shell command there, and gives what it printed. */
export function runAmong(files: readonly { name: string; text: string }[], command: string): string {
  const folder = mkdtempSync(join(tmpdir(), 'ffc-test-'));
  try {
    for (const { name, text } of files) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), text);
    }
    const { status, stdout, stderr } = spawnSync(command, {
      cwd: folder,
      shell: true,
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
    });
    if (status !== 0 || stderr) throw new Error(`${command}\n${stderr.slice(0, 4000)}`);
    return stdout;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export const gxx = (standard = 'c++11') =>
  `g++ -std=${standard} -Wall -Wextra -Wpedantic -Werror -I. -I'${resolve('public')}'`;

/** For C++ tests: `show` prints a row of numbers, `simplex` and `any_cell` are cells, and `tensor` computes a cell tensor. */
const PRELUDE = `
#include <cstdio>
#include <memory>
#include <vector>
#include <ufc.h>
using numbers = std::vector<double>;
template <class Values> void show(const char* key, const Values& values) {
  std::printf("%s:", key);
  for (double value : values) std::printf(" %.17g", value);
  std::puts("");
}
inline void show(const char* key, const numbers& values) { show<numbers>(key, values); }
struct simplex : ufc::cell {
  std::vector<numbers> vertices;
  double* rows[4];
  simplex(const std::vector<numbers>& given) : vertices(given) {
    topological_dimension = geometric_dimension = vertices.size() - 1;
    for (unsigned v = 0; v < vertices.size(); v++) rows[v] = vertices[v].data();
    coordinates = rows;
  }
};
struct any_cell : ufc::cell {
  std::vector<numbers> nodes;
  std::vector<std::vector<unsigned>> indices;
  double* rows[64];
  unsigned* index_rows[4];
  any_cell(const std::vector<numbers>& x, const std::vector<std::vector<unsigned>>& entities) : nodes(x), indices(entities) {
    for (unsigned k = 0; k < nodes.size(); k++) rows[k] = nodes[k].data();
    for (unsigned d = 0; d < indices.size(); d++) index_rows[d] = indices[d].data();
    coordinates = rows;
    entity_indices = index_rows;
  }
};
inline numbers tensor(const ufc::form& form, unsigned size, const ufc::cell& cell, const double* const* w = nullptr, unsigned subdomain = 0) {
  numbers A(size, 1e99);
  std::unique_ptr<ufc::cell_integral>(form.create_cell_integral(subdomain))->tabulate_tensor(A.data(), w, cell);
  return A;
}
`;

/** The rows that `show` printed, by key. */
export function rowsOf(output: string): Record<string, number[]> {
  const rows = output
    .trim()
    .split('\n')
    .map((row) => row.split(':'));
  return Object.fromEntries(rows.map(([key, values]) => [key, values.split(' ').slice(1).map(Number)]));
}

/** Builds a program of the generated files and a main function, without a warning, and runs it. */
export function runCpp(files: readonly { name: string; text: string }[], main: string, definitions = '') {
  const named = (extension) =>
    files.map(({ name }) => name).filter((name) => name.endsWith(extension) && !name.includes('/'));
  const includes = named('.h').map((name) => `#include "${name}"\n`);
  const text = `${includes.join('')}${PRELUDE}${definitions}\nint main() {\n${main}\n}\n`;
  const sources = named('.cpp').map((name) => `'${name}'`);
  return rowsOf(
    runAmong(
      [...files, { name: 'test.cpp', text }],
      `${gxx()} test.cpp ${sources.join(' ')} -o test && ./test`,
    ),
  );
}

/** Nested arrays as a braced C++ initialiser. */
export const braced = (values) => JSON.stringify(values).replaceAll('[', '{').replaceAll(']', '}');

export const REFERENCE_TRIANGLE = 'simplex({{0, 0}, {1, 0}, {0, 1}})';

/** For `toEqual`. */
export const near = (values: number[]) => values.map((value) => expect.closeTo(value, 11));
