import { arrayContender } from '../transform/cases';
import { compareSix } from '../transform/compare-six';
import { show } from './show';

show(compareSix(arrayContender));
