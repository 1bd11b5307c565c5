import type { Problem } from '../diagnostic';

export const nothingForDolfinx = (): Problem => ({
  code: 'nothing-for-dolfinx',
  message: 'The DOLFINx output holds only forms, and here an element is compiled alone.',
  cure: 'Define a form `a`, `L` or `M`, or choose the language `ufc` to get the code of the element.',
});

export const elementNotInDolfinx = (what: string): Problem => ({
  code: 'element-not-in-dolfinx',
  message: `The DOLFINx output does not support ${what}.`,
  cure: 'It takes the elements that Basix defines. Choose one of those, or another output language.',
});

export const quadraturePointsDiffer = (cell: string): Problem => ({
  code: 'quadrature-points-differ',
  message: `On a ${cell}, a quadrature element has other points in DOLFINx than it has here.`,
  cure: 'Use a `"DG"` element in its place, or a quadrature element with one point.',
});

export const blockOfVectors = (): Problem => ({
  code: 'block-of-vectors',
  message: 'DOLFINx makes vector and tensor elements only of scalar ones.',
  cure: 'List the copies in a `MixedElement`.',
});

export const normalInsideCell = (): Problem => ({
  code: 'normal-inside-cell',
  message: 'The facet normal has no value inside a cell, and DOLFINx cannot be given one.',
  cure: 'Use it with `ds` or `dS`, or declare a `Function` in its place.',
});

export const cannotExport = (reason: string, cure: string): Problem => ({
  code: 'cannot-export',
  message: `The script for DOLFINx cannot be written: ${reason}.`,
  cure,
});
