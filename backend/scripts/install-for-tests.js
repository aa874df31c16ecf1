import { script } from './script.js';
import { setUp } from './set-up/set-up.js';
import { TEST_TOOLS } from './set-up/tools.js';

await script(() => setUp(TEST_TOOLS, 'The tests'));
