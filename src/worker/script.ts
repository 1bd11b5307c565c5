import { expose } from 'comlink';
import { runForPage } from './script/runForPage';

const api = { run: runForPage };

export type ScriptApi = typeof api;

expose(api);
