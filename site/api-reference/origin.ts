/** Where `npm start` listens. The page is built with this address, and its script puts the site's own in its place. */
export const LOCAL_ORIGIN = "http://127.0.0.1:8787";
