import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath( new URL( '../..', import.meta.url ) );

/** Downloads and other things that can be made again. */
export const CACHE = join( ROOT, '.cache' );

/** The site of `npm start`, with its data. */
export const LOCAL = process.env.LOCAL_SITE_DIR ?? join( ROOT, '.local' );

export const PLUGINS = [ 'omobile', 'oforum' ] as const;

export const pluginDir = ( slug: string ): string =>
	join( ROOT, 'plugins', slug );

export const nodeBin = ( name: string ): string =>
	join( ROOT, 'node_modules/.bin', name );
