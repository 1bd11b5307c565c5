// Times the kernels of two builds on the same cells. Each is compiled apart from this file.
#include <ufc.h>

#include <cmath>
#include <vector>

#include "../support/timing.h"

ufc::cell_integral* create_integral_0();
ufc::cell_integral* create_integral_1();

alignas(64) static double A[1 << 16];

int main() {
  // Four vertices of three coordinates a cell, near those of the reference cell.
  std::vector<double> x(CELLS * 12), dofs(1024);
  for (int k = 0; k < CELLS * 12; k++) x[k] = (k % 12 % 4 == 3) + 0.2 * std::sin(1.0 + k * k);
  for (int k = 0; k < 1024; k++) dofs[k] = std::sin(2.0 + k * k);
  const double* w[] = {&dofs[0], &dofs[256], &dofs[512], &dofs[768]};
  std::vector<double*> vertices;
  for (int k = 0; k < CELLS * 4; k++) vertices.push_back(&x[3 * k]);
  std::vector<ufc::cell> cells(CELLS);
  for (int k = 0; k < CELLS; k++) cells[k].coordinates = &vertices[4 * k];

  // One lambda serves both, so that the loops around the kernels are the same code.
  const auto kernel_of = [&](const ufc::cell_integral* integral) {
    return [&, integral](int cell) { integral->tabulate_tensor(A, w, cells[cell]); };
  };
  print_best_times(kernel_of(create_integral_0()), kernel_of(create_integral_1()));
}
