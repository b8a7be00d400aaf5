import source from '../../../examples/src/hello.ts?raw';
import { byId, showSource } from './show-source.ts';

showSource(byId('sample'), source);
