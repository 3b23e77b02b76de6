import { readdirSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import react from '@vitejs/plugin-react';
import rtlcss from 'rtlcss';
import { build, type Plugin as VitePlugin } from 'vite';
import type { Plugin } from '#contract';
import { phpData } from '../compiler/emit/php';
import { say } from '../shell/cli';
import { readIfPresent, write } from '../shell/files';
import { pluginDir, ROOT } from '../shell/paths';
import { LICENSE_LIST } from './licenses';
import { asPhp, keyOf, messagesIn } from './messages';

const isOurs = ( id: string ): boolean =>
	id.startsWith( ROOT ) && ! id.includes( '/node_modules/' );

/** The kit serves both plugins, so its text domain is filled in here. */
const textDomain = ( slug: string ): VitePlugin => ( {
	name: 'text-domain',
	enforce: 'pre',
	transform: ( code, id ) =>
		isOurs( id ) && code.includes( "'plugin-slug'" )
			? code.replaceAll( "'plugin-slug'", `'${ slug }'` )
			: null,
} );

/**
 * WordPress's date package drags in the history of every time zone, 700 kB of script. It would read that only
 * if it were given a zone's name, and the apps give it none.
 */
const withoutTimeZones: VitePlugin = {
	name: 'without-time-zones',
	enforce: 'pre',
	load: ( id ) =>
		id.endsWith( '/moment-timezone/data/packed/latest.json' )
			? JSON.stringify( {
					version: '',
					zones: [],
					links: [],
					countries: [],
				} )
			: null,
};

/** Adds what PHP needs to load the bundle, and reports the files it was made from. */
function forWordPress(
	slug: string,
	mirrored: boolean,
	sources: string[]
): VitePlugin {
	return {
		name: 'for-wordpress',
		enforce: 'post',
		generateBundle( _, bundle ) {
			const emit = ( fileName: string, source: string ) =>
				this.emitFile( { type: 'asset', fileName, source } );
			const files = Object.values( bundle );
			const entry = files
				.filter( ( file ) => file.type === 'chunk' )
				.find( ( chunk ) => chunk.isEntry )!;
			const styles = files
				.filter( ( file ) => file.type === 'asset' )
				.filter( ( { fileName } ) => fileName.endsWith( '.css' ) );
			const style = mirrored
				? styles[ 0 ]
				: styles.find( ( { fileName } ) =>
						entry.viteMetadata?.importedCss.has( fileName )
					);

			sources.push(
				...[ ...this.getModuleIds() ]
					.filter( isOurs )
					.map( ( id ) => id.replace( /\?.*/, '' ) )
			);
			const messages = messagesIn(
				sources.filter( ( id ) => /\.tsx?$/.test( id ) )
			);

			if ( style && mirrored ) {
				emit(
					style.fileName.replace( /\.css$/, '-rtl.css' ),
					rtlcss.process( String( style.source ) )
				);
			}
			emit( 'messages.php', asPhp( messages, slug ) );
			emit(
				'entry.php',
				phpData( {
					script: entry.fileName,
					style: style?.fileName ?? null,
					rtl: mirrored,
					messages: messages.map( keyOf ),
				} )
			);
		},
	};
}

const stampOf = ( files: string[] ): string =>
	JSON.stringify(
		Object.fromEntries(
			files.map( ( file ) => [
				file,
				statSync( file, { throwIfNoEntry: false } )?.mtimeMs,
			] )
		)
	);

/** An entry finds its features' files by pattern, so a new file counts as a change: it changes its folder's time. */
const foldersBeside = ( entry: string ): string[] => [
	dirname( entry ),
	...readdirSync( dirname( entry ), { withFileTypes: true } )
		.filter( ( item ) => item.isDirectory() )
		.map( ( { name } ) => join( dirname( entry ), name ) ),
];

async function buildBundle(
	{ slug }: Plugin,
	name: string,
	input: string
): Promise< void > {
	const outDir = join( pluginDir( slug ), 'build', name );
	const stampFile = join( outDir, '.sources.json' );
	const stamp = readIfPresent( stampFile );
	if ( stamp && stamp === stampOf( Object.keys( JSON.parse( stamp ) ) ) ) {
		return;
	}

	say( `Building ${ slug }/${ name }…` );
	// WordPress's components are written left-to-right, so an admin app gets one stylesheet and its mirror image.
	const mirrored = name === 'admin';
	const sources = [
		'package-lock.json',
		'tools/build/bundles.ts',
		'tools/build/messages.ts',
	].map( ( path ) => join( ROOT, path ) );
	sources.push( ...foldersBeside( join( ROOT, input ) ) );
	await build( {
		configFile: false,
		root: ROOT,
		base: './',
		logLevel: 'warn',
		define: { 'globalThis.SCRIPT_DEBUG': 'false' },
		plugins: [
			textDomain( slug ),
			withoutTimeZones,
			react(),
			forWordPress( slug, mirrored, sources ),
		],
		build: {
			outDir,
			assetsDir: '',
			emptyOutDir: true,
			cssCodeSplit: ! mirrored,
			modulePreload: { polyfill: false },
			license: { fileName: LICENSE_LIST },
			// The zip has a size limit of its own, and the forum pages a tested budget.
			chunkSizeWarningLimit: Infinity,
			reportCompressedSize: false,
			rolldownOptions: {
				input: { [ name ]: join( ROOT, input ) },
				checks: { pluginTimings: false },
			},
		},
	} );
	write( stampFile, stampOf( sources ) );
}

/** Builds each front end whose sources changed. */
export async function buildBundles( contract: Plugin ): Promise< void > {
	for ( const [ name, input ] of Object.entries( contract.bundles ) ) {
		await buildBundle( contract, name, input );
	}
}
