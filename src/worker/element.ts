import { expose } from 'comlink';
import { degreeRanges } from '../elements/describe/degreeRanges';
import { explore } from '../elements/describe/exploration';

const api = { explore, degreeRanges };

export type ElementApi = typeof api;

expose(api);
