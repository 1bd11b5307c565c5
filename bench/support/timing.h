// Times two kernels in turns. Each is a function of the number of a cell.
#pragma once
#include <algorithm>
#include <chrono>
#include <cstdio>

constexpr int CELLS = 64, ROUNDS = 401;

template <class Kernel>
static double nanoseconds_a_cell(Kernel kernel, int passes) {
  const auto start = std::chrono::steady_clock::now();
  for (int pass = 0; pass < passes; pass++)
    for (int cell = 0; cell < CELLS; cell++) kernel(cell);
  return std::chrono::duration<double, std::nano>(std::chrono::steady_clock::now() - start).count() / passes / CELLS;
}

// A round takes about half a millisecond, so some rounds are undisturbed even on a busy machine.
template <class Ours, class Peer>
static void print_best_times(Ours ours, Peer peer) {
  const int our_passes = 1 + 5e5 / CELLS / nanoseconds_a_cell(ours, 4);
  const int peer_passes = 1 + 5e5 / CELLS / nanoseconds_a_cell(peer, 4);
  double our_best = 1e300, peer_best = 1e300;
  for (int round = 0; round < ROUNDS; round++) {
    our_best = std::min(our_best, nanoseconds_a_cell(ours, our_passes));
    peer_best = std::min(peer_best, nanoseconds_a_cell(peer, peer_passes));
  }
  std::printf("%g %g\n", our_best, peer_best);
}
