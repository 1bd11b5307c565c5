import { findChromium, findFirefox } from '../../scripts/support/browsers.js';

/** Without a path, Playwright starts the browser that it has installed itself. */
export const CHROMIUM_LAUNCH = {
  executablePath: findChromium(),
  args: ['--enable-unsafe-webgpu', '--enable-unsafe-swiftshader', '--disable-quic'],
};

export const FIREFOX_PATH = findFirefox();
