// One process runs them all, so that they share a browser.
import './build.mjs';
import './pages.mjs';
import './playground.mjs';
