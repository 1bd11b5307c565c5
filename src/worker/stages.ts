import { expose } from 'comlink';
import { explainStages } from '../driver/stages/explainStages';

const api = { explainStages };

export type StagesApi = typeof api;

expose(api);
