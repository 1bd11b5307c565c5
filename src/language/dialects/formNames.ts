import type { Element } from '../../elements/element';
import * as forms from '../../forms/operators';
import { Builtin, defineAll, type Given } from '../python/builtin';
import { PYTHON_NAMES } from '../python/builtins';
import { iterableOf } from '../python/iteration';
import type { Names, Value } from '../python/protocol';
import { isList, list } from '../python/sequence';
import { readDomain } from './cellValues';
import { finiteElement, vectorOf } from './elementConstructors';
import { build, ElementValue, readElement } from './elementValues';
import { newMeasure } from './measures';
import { operator } from './operands';
import { basisFunction, FORM_OPERATORS, meshSize } from './operators';
import {
  constant,
  declarations,
  ofNumberOr,
  onCell,
  partialDerivative,
  rank,
  sharedNames,
  vectorConstant,
} from './sharedNames';
import { wrap } from './symbolic';

/** The names of a `.form` file. */
export const FORM_NAMES: Names = new Map<string, Value>([
  ...sharedNames('form', 'ijklmn'),
  ['xrange', PYTHON_NAMES.get('range') ?? null],
  ...defineAll({
    'FiniteElement(family, cell, degree)': (given) => new ElementValue(finiteElement(given)),
    'VectorElement(family, cell, degree, dim=None)': (given) =>
      new ElementValue(vectorOf(given, finiteElement(given))),
    'QuadratureElement(cell, points)': (given) => new ElementValue(quadratureElement(given)),
    'VectorQuadratureElement(cell, points, dim=None)': (given) =>
      new ElementValue(vectorOf(given, quadratureElement(given))),
    ...declarations('BasisFunction', 'element', basisFunction),
    ...declarations('Function', 'element', FORM_OPERATORS.coefficient),
    'Constant(domain)': (given) => constant(given, () => []),
    'VectorConstant(domain, dim=None)': vectorConstant,
    'MeshSize(domain)': onCell(meshSize),
    'Integral(kind, subdomain_id=0)': (given) => wrap(newMeasure(given)),
    'D(v, *axes)': partialDerivative,
    'curl_t(v)': operator(forms.curlT),
    'mult(a, b)': operator(forms.mult),
    'transp(A)': operator(forms.transpose),
    'trace(A)': operator(forms.trace),
    'value_rank(v)': rank,
    'vec(v)': vec,
    'modulus(f)': ofNumberOr('abs', operator(forms.nodalAbs)),
    'mean(f)': operator(forms.mean),
    'Projection(element)': (given) => {
      const element = readElement(given, 'element');
      return new Builtin(
        'projection(f)',
        operator((site, f) => forms.project(site, element, f)),
      );
    },
  }),
]);

function quadratureElement(given: Given): Element {
  const domain = readDomain(given, 'cell');
  return build(
    given.context,
    { kind: 'quadrature', cell: domain.cell, pointsPerAxis: given.integer('points') },
    domain,
  );
}

/** A scalar is a vector with one component. */
function vec(given: Given): Value {
  const value = given.value('v');
  if (isList(value)) return value;
  return list(iterableOf(given.context, value) ? given.items('v') : [value]);
}
