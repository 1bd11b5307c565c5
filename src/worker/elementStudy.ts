/** What the element explorer works out on demand. It has a worker of its own, so that edits never wait for it. */
import { expose } from 'comlink';
import { behaviourOf } from '../elements/describe/behaviour';
import { basisPage, specimens } from '../elements/describe/gallery';
import { twoCells } from '../elements/describe/twoCells';

const api = { behaviourOf, basisPage, specimens, twoCells };

export type ElementStudyApi = typeof api;

expose(api);
