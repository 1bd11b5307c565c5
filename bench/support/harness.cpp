// Times our kernel and FFCx's on the same cells, in turns, and prints one tensor of each.
// Both are compiled apart from this file, so neither is inlined into its loop.
#include <ufc.h>

#include <cstdint>
#include <cstdio>
#include <iostream>
#include <vector>

#include "timing.h"

ufc::cell_integral* create_our_integral();
extern "C" void PEER_KERNEL(double* A, const double* w, const double* constants, const double* x, const int*, const uint8_t*);

alignas(64) static double A[1 << 16];

static std::vector<double> read_numbers(int count) {
  std::vector<double> numbers(count);
  for (double& number : numbers) std::cin >> number;
  return numbers;
}

static void print_tensor(int size) {
  for (int k = 0; k < size; k++) std::printf("%.17g%c", A[k], k + 1 < size ? ' ' : '\n');
}

int main() {
  int size, coefficients, dofs;
  std::cin >> size >> coefficients >> dofs;
  const auto our_w = read_numbers(coefficients * dofs), peer_w = read_numbers(coefficients * dofs);
  auto x = read_numbers(CELLS * 12);

  std::vector<const double*> w;
  for (int k = 0; k < coefficients; k++) w.push_back(&our_w[k * dofs]);
  std::vector<double*> vertices;
  for (int k = 0; k < CELLS * 4; k++) vertices.push_back(&x[3 * k]);
  std::vector<ufc::cell> cells(CELLS);
  for (int k = 0; k < CELLS; k++) cells[k].coordinates = &vertices[4 * k];

  const ufc::cell_integral* integral = create_our_integral();
  const auto ours = [&](int cell) { integral->tabulate_tensor(A, w.data(), cells[cell]); };
  // FFCx adds to A. The zeroing that it needs for the same result is left out of its time.
  const auto peer = [&](int cell) { PEER_KERNEL(A, peer_w.data(), nullptr, &x[12 * cell], nullptr, nullptr); };

  peer(0), print_tensor(size);
  ours(0), print_tensor(size);
  print_best_times(ours, peer);
}
