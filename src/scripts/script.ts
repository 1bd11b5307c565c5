/** The contracts between a run of a script and the libraries that it imports. */

import type { Problem, Span } from '../diagnostics/diagnostic';
import type { Form } from '../forms/form';
import type { LoweredForm } from '../forms/loweredForm';
import type { Session } from '../language/dialects/session';
import type { Module } from '../language/python/module';
import type { Attributes, Context, Value } from '../language/python/protocol';
import type { DirectSolver } from '../solver/api';
import type { ScriptOptions } from './events';

export interface AssembledForm {
  /** The variable that holds it, or else `a`, `L` or `M` by its arity. */
  readonly name: string;
  /** Where it is written. */
  readonly span: Span;
  /** With its constants and expressions on the cell of its mesh. */
  readonly form: Form;
  readonly lowered: LoweredForm;
}

/** The playground also looks at the forms, which are no plain data. */
export interface InspectionOptions extends ScriptOptions {
  /** Each form that the script wrote and assembled, once for each place and set of kernels. */
  readonly onForm?: (form: AssembledForm) => void;
}

/** One set of names over the model. A script uses one. */
export interface Library {
  readonly name: 'legacy FEniCS' | 'DOLFINx' | 'Firedrake';
  /** What follows the dot after a mesh, a space, a function and the like, which each library spells in its own way. */
  attributesOf(context: Context, owner: Value): Attributes | undefined;
  /** Sets an attribute of one of them, and says whether it could. */
  setAttribute?(context: Context, owner: Value, name: string, value: Value): boolean;
  /** Takes the result of `+=` or its like as the new value of a function, and says whether it did. */
  overwrite?(context: Context, owner: Value, result: Value): boolean;
  /** Its modules, by their full names, made for one run. */
  modules(context: Context): readonly Module[];
}

export interface Script extends Session {
  readonly options: InspectionOptions;
  readonly library: Library | undefined;
  readonly solver: DirectSolver;
  /** The variable that each form or function was first assigned to. */
  readonly names: WeakMap<object, string>;
  solves: number;
  /** The degree of the rule for measures that give none, if the script has set one. */
  quadratureDegree: number | undefined;
  /** Says something once in a run. */
  note(problem: Problem): void;
  /** To be called when so many numbers are about to be stored. It may stop the script. */
  allocate(numbers: number): void;
  /** What a part of this folder keeps for the length of the run. It is made on first use. */
  state<T>(create: (context: Context) => T): T;
}

export function scriptOf(context: Context): Script {
  return context.host as Script;
}
