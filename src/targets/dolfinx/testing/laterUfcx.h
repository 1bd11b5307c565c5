// A stand-in for the ufcx.h of 0.9 and later, which Debian 12 lacks. It has the fields that those versions publish.
#include <stdbool.h>
#include <stdint.h>
#define UFCX_VERSION_MAJOR 0
#define UFCX_VERSION_MINOR MINOR

typedef enum { cell, exterior_facet, interior_facet, vertex, ridge } ufcx_integral_type;

typedef void kernel(double*, const double*, const double*, const double*, const int*, const uint8_t*
#if MINOR >= 10
                    , void*
#endif
);

typedef struct
{
  const bool* enabled_coefficients;
  void* tabulate_tensor_float32;
  kernel* tabulate_tensor_float64;
  bool needs_facet_permutations;
  uint64_t coordinate_element_hash;
#if MINOR >= 10
  uint8_t domain;
#endif
} ufcx_integral;

typedef struct
{
  const char* signature;
  int rank, num_coefficients, num_constants;
  int* original_coefficient_positions;
  const char** coefficient_name_map;
#if MINOR >= 10
  const int* constant_ranks;
  const int** constant_shapes;
#endif
  const char** constant_name_map;
  uint64_t* finite_element_hashes;
  ufcx_integral** form_integrals;
  int* form_integral_ids;
  int* form_integral_offsets;
} ufcx_form;
