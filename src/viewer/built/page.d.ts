/** `scripts/build-page.js` writes this module: the bundles of `main.tsx` and `style.css`. */
/** As gzip, in base64. */
export const SCRIPT: string;
export const STYLE: string;
export const VERSION: string;
