import { UFL_NAMES } from '../../language/dialects/uflNames';
import type { Names } from '../../language/python/protocol';
import { namesOf } from '../python/objects';
import { MEASURE_NAMES } from './measures';
import { ARGUMENT_NAMES } from './spaces';

/** These declare things without values or without a mesh, which is of use in form files only. */
const OF_FORM_FILES = /^(Coefficients?|Arguments?|(Vector|Tensor)?(Constant|FunctionSpace)|Mesh)$/;

/** The names of UFL, with the test functions and the measures of scripts. */
export const SCRIPT_UFL: Names = new Map([
  ...[...UFL_NAMES].filter(([name]) => !OF_FORM_FILES.test(name)),
  ...namesOf({ ...ARGUMENT_NAMES, ...MEASURE_NAMES }),
]);

/** What `from fenics import *` brings of them. Free indices would hide the variables of a loop. */
export const WITHOUT_INDICES: Names = new Map([...SCRIPT_UFL].filter(([name]) => name.length > 1));
