import { domainName, hasSortedVertices, isAffine } from '../../cells/domain';
import { subdomainCount } from '../../compiler/compiledForm';
import { domainNotInDolfin, noVertexIntegrals } from '../../diagnostics/catalogue/targets';
import { fail } from '../../diagnostics/diagnostic';
import { printCpp } from '../cpp/printCpp';
import { formNames } from '../names';
import type { CompiledUnit, Target } from '../target';
import { asciiIdentifier } from '../text/identifiers';
import { placedElements } from '../ufc/formClasses';
import { loneElements, ufcModule } from '../ufc/ufcTarget';
import { formWrapper, UFC_PREFIX } from './formWrapper';
import { commonSpace, type NamedSpace, spaceClasses } from './functionSpaces';

const DOLFIN_HEADERS = [
  'fem/Form',
  'fem/FiniteElement',
  'fem/DofMap',
  'function/Coefficient',
  'function/Function',
  'function/FunctionSpace',
];

export const dolfinTarget: Target = {
  description: 'UFC classes with wrappers for DOLFIN 0.9.1',
  print(unit, options) {
    for (const { domain } of [...unit.forms, ...unit.elements])
      if (!isAffine(domain) || !hasSortedVertices(domain)) fail(domainNotInDolfin(domainName(domain)));
    if (unit.forms.some((form) => subdomainCount(form, 'vertex') > 0))
      fail(noVertexIntegrals('DOLFIN 0.9.1'));
    const names = formNames(unit);
    const { includes, declarations } = ufcModule(unit, options, UFC_PREFIX);
    const module = {
      contents: dolfinTarget.description,
      includes: ['string', ...includes, ...DOLFIN_HEADERS.map((name) => `dolfin/${name}.h`)],
      declarations: [
        ...declarations,
        ...spaceClasses(namedSpaces(unit, names)),
        ...unit.forms.flatMap((form, i) => formWrapper(form, names[i])),
      ],
    };
    return printCpp(unit, module, options.splitImplementation);
  },
};

/** The spaces of each form, and then those on which all forms agree. */
function namedSpaces(unit: CompiledUnit, names: readonly string[]): NamedSpace[] {
  const stem = asciiIdentifier(unit.prefix);
  const byForm = unit.forms.map((form, f) => {
    const places = placedElements(form, UFC_PREFIX + names[f]);
    const arity = form.arguments.length;
    return {
      arguments: places.slice(0, arity).map((place, i) => ({ name: `${names[f]}FunctionSpace${i}`, place })),
      coefficients: places
        .slice(arity)
        .map((place, i) => ({ name: `${names[f]}CoefficientSpace${i}`, place })),
    };
  });
  const lone = loneElements(unit, UFC_PREFIX).map((place, i) => ({ name: `${stem}ElementSpace${i}`, place }));
  const ofArguments = byForm.flatMap((spaces) => spaces.arguments);
  const ofCoefficients = byForm.flatMap((spaces) => spaces.coefficients);
  return [
    ...ofArguments,
    ...ofCoefficients,
    ...lone,
    ...commonSpace(
      `${stem}TestSpace`,
      byForm.flatMap((spaces) => spaces.arguments.slice(0, 1)),
    ),
    ...commonSpace(
      `${stem}TrialSpace`,
      byForm.flatMap((spaces) => spaces.arguments.slice(1, 2)),
    ),
    ...commonSpace(`${stem}CoefficientSpace`, ofCoefficients),
    // The space of the solution. Without arguments, the one space that there is takes its place.
    ...commonSpace(
      `${stem}FunctionSpace`,
      ofArguments.length > 0 ? ofArguments : [...ofCoefficients, ...lone],
    ),
  ];
}
