const typescript = 'tools/register-typescript.js';

// The features generated from specs/, on the bundled engine.
export default { paths: ['features/generated'], import: [typescript, 'features/support.ts'], format: ['summary'] };

// The command line, as built into dist/.
export const acceptance = {
  paths: ['features/acceptance'],
  import: [typescript, 'features/acceptance/*steps.ts'],
  format: ['summary'],
  parallel: 2,
};
