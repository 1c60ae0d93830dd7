import { slug } from 'github-slugger';
import { defineConfig } from 'vitepress';
import { manifest, read } from '../stage/repository.mjs';
import { search } from './search.mjs';
import { breakAfterErrors, twoslash } from './twoslash.mjs';

/** The path that the site is served under, such as `/conformable/`. */
const base = process.env.SITE_BASE ?? '/';

/** Neither a page nor a program in the playground may ask anything of another host. */
const POLICY = "default-src 'self' 'unsafe-inline' 'unsafe-eval' blob: data:";

export default defineConfig({
  title: manifest.name,
  description: manifest.description,
  base,
  srcDir: 'pages',
  srcExclude: ['public/**'],
  outDir: 'dist',
  // Otherwise every page would hold a copy of the sidebars.
  metaChunk: true,
  head: [
    ['meta', { 'http-equiv': 'Content-Security-Policy', content: POLICY }],
    ['link', { rel: 'icon', href: `${base}icon.svg` }],
  ],
  markdown: {
    // The manual's links are written for GitHub's anchors.
    anchor: { slugify: (title) => slug(title) },
    codeTransformers: [twoslash, breakAfterErrors],
    // Results are written in comments, which the default themes make too faint.
    theme: { light: 'github-light-default', dark: 'github-dark-default' },
  },
  // A page with many hovers is large, but it is repetitive, and loads only when it is read.
  vite: { build: { chunkSizeWarningLimit: 2000 } },
  themeConfig: {
    logo: '/icon.svg',
    nav: [
      { text: 'Manual', link: '/introduction', activeMatch: '^/(?!$|reference|examples|performance|playground)' },
      { text: 'Reference', link: '/reference/', activeMatch: '^/reference/' },
      { text: 'Examples', link: '/examples/', activeMatch: '^/examples/' },
      { text: 'Speed', link: '/performance' },
      { text: 'Playground', link: '/playground' },
    ],
    sidebar: JSON.parse(read('docs/site/pages/sidebar.json')),
    search,
    footer: { message: `Version ${manifest.version}, under the ${manifest.license} licence` },
  },
});
