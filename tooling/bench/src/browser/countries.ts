import { compareCountries, type Topology } from '../countries';
import { show } from './show';

declare const INPUT: Topology;

show(compareCountries(INPUT));
