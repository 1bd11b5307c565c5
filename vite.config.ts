import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';

const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  // Kernels are assembled to WebAssembly at run time. This does not allow eval.
  "script-src 'self' 'wasm-unsafe-eval'",
  // Monaco and KaTeX write style attributes and elements.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self'",
  "worker-src 'self'",
  "connect-src 'self'",
  "manifest-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** In the page itself, so that it holds on any static host. The development server needs inline scripts. */
const contentSecurityPolicy: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: (html) =>
    html.replace(
      /<meta charset.*>/,
      `$&\n    <meta http-equiv="Content-Security-Policy" content="${CONTENT_SECURITY_POLICY}" />`,
    ),
};

/** KaTeX offers each font in three formats, and every browser that can run the page takes the first. */
const woff2Only: Plugin = {
  name: 'woff2-only',
  enforce: 'pre',
  transform: {
    filter: { id: /katex\.min\.css/ },
    handler: (css) => css.replace(/,\s*url\([^)]*\.(woff|ttf)\) format\("\w+"\)/g, ''),
  },
};

/** Classes that Monaco always imports and the page never uses: the diff editors, the palette, the GPU renderer. */
const UNUSED_IN_MONACO = [
  'DiffEditorWidget',
  'MultiDiffEditorWidget',
  'StandaloneQuickInputService',
  'ViewGpuContext',
  'ViewLinesGpu',
  'RulersGpu',
];

/** Empties them, which keeps the first screen within its size. Each is alone in a file of its name. */
const slimMonaco: Plugin = {
  name: 'slim-monaco',
  apply: 'build',
  load: {
    filter: { id: /monaco-editor/ },
    handler(id) {
      const unused = UNUSED_IN_MONACO.find((name) => id.toLowerCase().endsWith(`/${name.toLowerCase()}.js`));
      return unused && `export class ${unused} {}`;
    },
  },
};

const offline = VitePWA({
  // A new version takes over once every tab of the old one is closed, so no page loses its lazy chunks.
  registerType: 'prompt',
  injectRegister: false,
  workbox: {
    globPatterns: ['**/*.{html,js,css,woff2,ttf,svg,h}'],
    maximumFileSizeToCacheInBytes: 8_000_000,
    // Other pages of a course may share the folder, and are not ours to answer for.
    navigateFallback: null,
    ignoreURLParametersMatching: [/./],
    clientsClaim: true,
    inlineWorkboxRuntime: true,
  },
  manifest: {
    name: 'FFC Playground',
    short_name: 'FFC',
    theme_color: '#f6f5f2',
    icons: [{ src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' }],
  },
});

export default defineConfig({
  base: './',
  cacheDir: '.cache/vite',
  plugins: [react(), contentSecurityPolicy, woff2Only, slimMonaco, offline],
  worker: { format: 'es' },
  // Found at the start, the libraries of workers and lazy panels do not make the development server reload.
  optimizeDeps: { entries: ['index.html', 'src/worker/*.ts', '!**/*.test.ts'] },
  build: {
    outDir: 'dist/site',
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 4000,
    reportCompressedSize: false,
  },
});
