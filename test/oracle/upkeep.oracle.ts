import { describeUpkeep } from '../harness/upkeep/faults.js';

describeUpkeep(() => process.env.DOCPROOF_REAL_SERVER!);
