import { assetPath } from '../src/system/assets.js';
import { writeFileAtomically } from '../src/system/files.js';
import { referenceFiles } from './reference.js';

for (const [path, content] of await referenceFiles()) writeFileAtomically(assetPath(path), content);
