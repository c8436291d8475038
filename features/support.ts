// All that Cucumber needs to run generated features. Import it as `docproof/cucumber`.
import './world.js';
import './steps/conditions.js';
import './steps/requests.js';
import './steps/inferred.js';
