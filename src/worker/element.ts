import { expose } from 'comlink';
import { explore } from '../elements/describe/exploration';
import { menuEntries } from '../elements/describe/menuEntries';

const api = { explore, menuEntries };

export type ElementApi = typeof api;

expose(api);
