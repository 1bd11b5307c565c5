import { expose } from 'comlink';
import { SolveService } from './solveService';

expose(new SolveService());
