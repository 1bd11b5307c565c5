// Times our kernel and FFCx's on the same cells, in turns, and prints one tensor of each.
// Both are compiled apart from this file, so neither is inlined into its loop.
#include <ufc.h>

#include <algorithm>
#include <chrono>
#include <cstdint>
#include <cstdio>
#include <iostream>
#include <vector>

ufc::cell_integral* create_our_integral();
extern "C" void PEER_KERNEL(double* A, const double* w, const double* constants, const double* x, const int*, const uint8_t*);

constexpr int CELLS = 64, ROUNDS = 401;
alignas(64) static double A[1 << 16];

static std::vector<double> read_numbers(int count) {
  std::vector<double> numbers(count);
  for (double& number : numbers) std::cin >> number;
  return numbers;
}

static void print_tensor(int size) {
  for (int k = 0; k < size; k++) std::printf("%.17g%c", A[k], k + 1 < size ? ' ' : '\n');
}

template <class Kernel>
static double nanoseconds_a_cell(Kernel kernel, int passes) {
  const auto start = std::chrono::steady_clock::now();
  for (int pass = 0; pass < passes; pass++)
    for (int cell = 0; cell < CELLS; cell++) kernel(cell);
  return std::chrono::duration<double, std::nano>(std::chrono::steady_clock::now() - start).count() / passes / CELLS;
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
  const int our_passes = 1 + 5e5 / CELLS / nanoseconds_a_cell(ours, 4);
  const int peer_passes = 1 + 5e5 / CELLS / nanoseconds_a_cell(peer, 4);
  double our_best = 1e300, peer_best = 1e300;
  for (int round = 0; round < ROUNDS; round++) {
    our_best = std::min(our_best, nanoseconds_a_cell(ours, our_passes));
    peer_best = std::min(peer_best, nanoseconds_a_cell(peer, peer_passes));
  }
  std::printf("%g %g\n", our_best, peer_best);
}
