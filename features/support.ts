// All that Cucumber needs to run generated features. Import it as `docproof/cucumber`.
import './world.js';
import './steps.js';
