import { sweep } from '../support/sweep.js';

sweep('gitlab', 'with attached feeds');
sweep('gitlab', 'with a feed branch', { 'feed-branch': 'feeds' });
