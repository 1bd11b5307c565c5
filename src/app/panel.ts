import type { Domain } from '../cells/domain';
import type { CompileRequest } from '../driver/request';
import type { ElementSpec } from '../elements/element';

/** The latest source that compiled. It is the same object until another does. */
export interface GoodProgram {
  readonly request: CompileRequest;
  /** Every element of the source, under the user's name for it. */
  readonly elements: readonly {
    readonly name: string;
    readonly spec: ElementSpec;
    readonly domain: Domain;
  }[];
}

/** What the page gives a panel. Its state is plain JSON, which travels in links and drafts. */
export interface PanelProps<State> {
  /** Absent until a source has compiled. */
  readonly program: GoodProgram | undefined;
  readonly state: State;
  readonly onChange: (state: State) => void;
  readonly theme: 'light' | 'dark';
}
