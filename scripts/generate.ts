import { assetPath } from '../src/lib/system/assets.js';
import { writeFileAtomically } from '../src/lib/system/files.js';
import { referenceFiles } from './reference.js';

for (const [path, content] of await referenceFiles()) writeFileAtomically(assetPath(path), content);
