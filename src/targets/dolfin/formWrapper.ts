import type { CompiledForm } from '../../compiler/compiledForm';
import { type ClassDeclaration, type Method, override, returning } from '../cpp/declarations';
import { stringLiteral } from '../text/escape';
import { freeIdentifier } from '../text/identifiers';
import { code, wrappedList } from '../text/lines';
import { borrowed } from './functionSpaces';

export const UFC_PREFIX = 'UFC_';

/** A class for each coefficient of a form, and then one for the form. */
export function formWrapper(form: CompiledForm, name: string): ClassDeclaration[] {
  const members = memberNames(form, name);
  const spaces = form.arguments.map((_, i) => `V${i}`);
  const constructors = [false, true]
    .filter((isShared) => !isShared || spaces.length > 0)
    .flatMap((isShared) =>
      (members.length > 0 ? [false, true] : [false]).map((attaches) =>
        formConstructor(name, spaces, members, { isShared, attaches }),
      ),
    );
  return [
    ...form.coefficients.map((coefficient, i) => coefficientClass(name, i, coefficient.name)),
    {
      kind: 'class',
      comment: `The form ${form.name}, for DOLFIN.`,
      name,
      base: 'dolfin::Form',
      methods: constructors,
      members:
        members.length > 0
          ? members.map((member, i) => ({ text: `  ${name}Coefficient${i} ${member};` }))
          : undefined,
    },
  ];
}

/** As in the source, where C++ allows it. A name that has to change does not take that of another coefficient. */
function memberNames({ coefficients }: CompiledForm, formName: string): string[] {
  const wanted = coefficients.map(({ name }) => name);
  const taken = new Set([
    ...['_function_spaces', '_coefficients', '_ufc_form', formName, UFC_PREFIX + formName],
    ...wanted.map((_, i) => `${formName}Coefficient${i}`),
  ]);
  return wanted.map((own) => {
    const member = freeIdentifier(own, (name) => taken.has(name) || (name !== own && wanted.includes(name)));
    taken.add(member);
    return member;
  });
}

function formConstructor(
  name: string,
  spaces: readonly string[],
  members: readonly string[],
  { isShared, attaches }: { isShared: boolean; attaches: boolean },
): Method {
  const spaceType = isShared
    ? 'boost::shared_ptr<const dolfin::FunctionSpace>'
    : 'const dolfin::FunctionSpace&';
  const attached = attaches ? members : [];
  return {
    returns: '',
    name,
    parameters: [
      ...spaces.map((space) => `${spaceType} ${space}`),
      ...attached.map((_, i) => `dolfin::Function& w${i}`),
    ],
    initialisers: wrappedList('', ['dolfin::Form()', ...members.map((member) => `${member}(*this)`)], ''),
    body: [
      ...spaces.map(
        (space) =>
          `_function_spaces.push_back(${isShared ? space : borrowed('dolfin::FunctionSpace', space)});`,
      ),
      ...members.map(() => '_coefficients.push_back(boost::shared_ptr<const dolfin::Function>());'),
      `_ufc_form = boost::shared_ptr<const ufc::form>(new ${UFC_PREFIX}${name}());`,
      ...attached.map((member, i) => `this->${member} = w${i};`),
    ].map((text) => ({ text })),
  };
}

function coefficientClass(formName: string, index: number, sourceName: string): ClassDeclaration {
  const name = `${formName}Coefficient${index}`;
  return {
    kind: 'class',
    comment: `The coefficient ${sourceName}. Assign a function to it.`,
    name,
    base: 'dolfin::Coefficient',
    methods: [
      {
        returns: '',
        name,
        parameters: ['dolfin::Form& owner'],
        initialisers: code('dolfin::Coefficient(owner)'),
        body: [],
      },
      {
        returns: `const ${name}&`,
        name: 'operator=',
        parameters: ['dolfin::Function& function'],
        body: code('attach(function);\nreturn *this;'),
      },
      override(
        'const dolfin::FunctionSpace* create_function_space()',
        returning(`new ${formName}CoefficientSpace${index}(form.mesh())`),
      ),
      override('dolfin::uint number()', returning(index)),
      override('std::string name()', returning(stringLiteral(sourceName))),
    ],
  };
}
