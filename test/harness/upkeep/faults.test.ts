import { mockServer } from '../mock-server.js';
import { describeUpkeep } from './faults.js';

describeUpkeep(async () => (await mockServer(undefined, { engine: { dialect: 'opensearch-2' } })).url);
