import { domainName } from '../../cells/domain';
import { verticesBeyondUfc } from '../../diagnostics/catalogue/targets';
import { warning } from '../../diagnostics/diagnostic';
import { leavesOf } from '../../elements/element';
import { type CppModule, printCpp } from '../cpp/printCpp';
import { formNames } from '../names';
import type { CompiledUnit, Target, TargetOptions } from '../target';
import { asciiIdentifier } from '../text/identifiers';
import { elementClasses, type PlacedElement } from './elementClasses';
import { formClasses, placedElements } from './formClasses';
import { withOmissions } from './omissions';
import { type Support, supportNamespace } from './support/supportNamespace';

export const ufcTarget: Target = {
  description: 'C++ classes for the UFC 1.1 interface',
  warningsAbout({ terms }) {
    const term = terms.find(({ kind }) => kind === 'vertex');
    return term ? [warning(verticesBeyondUfc(), term.span)] : [];
  },
  print: (unit, options) => printCpp(unit, ufcModule(unit, options, ''), options.splitImplementation),
};

/** The UFC classes, with `classPrefix` before each name. */
export function ufcModule(unit: CompiledUnit, options: TargetOptions, classPrefix: string): CppModule {
  const names = formNames(unit).map((name) => classPrefix + name);
  const places = [
    ...loneElements(unit, classPrefix),
    ...unit.forms.flatMap((form, i) => placedElements(form, names[i])),
  ];
  const supports = supportByDomain(`${classPrefix}${asciiIdentifier(unit.prefix)}_support`, places, options);
  const classes = [
    ...elementClasses(places, ({ domain }) => supports.get(domainName(domain)) as Support),
    ...unit.forms.flatMap((form, i) => formClasses(form, names[i], options.precision)),
  ];
  return {
    contents: ufcTarget.description,
    includes: [
      ...new Set(
        ['cmath', 'stdexcept', 'vector', ...[...supports.values()].flatMap((it) => it.includes)].sort(),
      ),
      'ufc.h',
    ],
    declarations: [
      ...[...supports.values()].map(({ declaration }) => declaration),
      ...classes.map((it) => (it.kind === 'class' ? withOmissions(it, options.omit) : it)),
    ],
  };
}

export function loneElements({ prefix, elements }: CompiledUnit, classPrefix: string): PlacedElement[] {
  return elements.map((element, i) => ({
    element,
    owner: classPrefix + asciiIdentifier(prefix),
    position: String(i),
  }));
}

/** A namespace for each domain, by the domain's name. Those after the first are numbered. */
function supportByDomain(
  name: string,
  places: readonly PlacedElement[],
  options: TargetOptions,
): Map<string, Support> {
  const elements = [
    ...new Set(places.flatMap((place) => leavesOf(place.element).map(({ element }) => element))),
  ];
  const domains = [...new Set(elements.map(({ domain }) => domainName(domain)))];
  return new Map(
    domains.map((own, k) => {
      const onDomain = elements.filter(({ domain }) => domainName(domain) === own);
      return [own, supportNamespace(k === 0 ? name : `${name}${k + 1}`, onDomain, options)];
    }),
  );
}
