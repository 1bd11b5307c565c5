/** The sizes past which a problem is refused before it starts. docs/solving.md states them. */
export const CELL_LIMIT = 600_000;
/** By dimension less one. The factors fill far more in 3D. */
export const UNKNOWN_LIMITS = [100_000, 300_000, 70_000];
/** Of all the element tensors of one form, or all the local dofs of one coefficient. */
export const LOCAL_ENTRY_LIMIT = 20_000_000;

/** In bytes. */
export const MESH_FILE_LIMIT = 500_000_000;
/** Of the nodes in a mesh file, and of its elements. Version 2 repeats a cell for each group that it is in. */
export const MESH_RECORD_LIMIT = 10_000_000;

/** The resolutions that the slider offers, as far as the limit on cells allows. */
export const RESOLUTIONS = [1, 2, 3, 4, 6, 8, 12, 16, 20, 24, 32, 48, 64, 96, 128, 192, 256, 384, 512];
