/** What the SDK Docs tab shows is copied into an empty project, compiled and run. */
import { once } from 'node:events';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { Validator } from '@seriousme/openapi-schema-validator';
import { build } from 'vite';
import { expect, PASSWORD } from '#e2e';
import { remove } from '../../tools/shell/files';
import { ROOT } from '../../tools/shell/paths';
import { test as base } from '../omobile/push-owner';
import { Project } from './project';

const test = base.extend< { project: Project } >( {
	async project( {}, use ) {
		const project = new Project();
		await use( project );
		remove( project.dir );
	},
} );

const DOCS = '/wp-admin/admin.php?page=omobile&tab=sdk';

const sample = async ( page: Page, name: string ) =>
	( await page
		.locator( '.om-code', {
			has: page.getByRole( 'button', { name: `Copy ${ name }` } ),
		} )
		.locator( 'pre' )
		.textContent() )!;

async function download(
	page: Page,
	button: string,
	project: Project
): Promise< string > {
	const started = page.waitForEvent( 'download' );
	await page.getByRole( 'button', { name: button } ).click();
	const path = join( project.dir, ( await started ).suggestedFilename() );
	await ( await started ).saveAs( path );

	return path;
}

test( 'npm pack installs alone and runs the script, on a site with plain permalinks', async ( {
	site,
	visit,
	project,
} ) => {
	await site.php( "update_option( 'permalink_structure', '' );" );
	const docs = await visit( site, 'manager' );
	await docs.goto( `${ DOCS }&view=script` );
	const script = await sample( docs, 'hello.mjs' );

	await project.run(
		'npm',
		'pack',
		join( ROOT, 'sdk' ),
		'--offline',
		'--cache=.npm'
	);
	await project.install(
		readdirSync( project.dir ).find( ( name ) => name.endsWith( '.tgz' ) )!
	);
	expect( readdirSync( join( project.dir, 'node_modules' ) ) ).toEqual( [
		'.package-lock.json',
		'@omobile',
	] );

	project.write( 'hello.mjs', script );
	expect( await project.run( 'node', 'hello.mjs' ) ).toContain(
		'Hello world!'
	);
	expect(
		await project.run(
			'node',
			'-p',
			"typeof require( '@omobile/sdk' ).createClient"
		)
	).toBe( 'function\n' );
	const admin = await site.as( 'admin' );
	expect(
		( await admin.fetch( '/?rest_route=/omobile/v1/admin/telemetry' ) ).body
	).toMatchObject( [ { name: 'hello' } ] );

	project.write(
		'hello.ts',
		`${ script }
		// @ts-expect-error A route's input is typed.
		await omobile.call( 'getPost', { id: 'one' } );
		// @ts-expect-error So is its output.
		( await omobile.call( 'me' ) ).password;`
	);
	await project.checkTypes( [ 'hello.ts' ], { module: 'nodenext' } );
} );

test( 'the Expo quick start signs in, follows a flag, gets a push and reports a crash', async ( {
	site,
	owner,
	providers,
	visit,
	project,
	browserErrors,
} ) => {
	const docs = await visit( site, 'manager' );
	await docs.goto( DOCS );
	await project.install(
		await download( docs, 'Download the SDK', project )
	);
	for ( const name of [ 'omobile.ts', 'App.tsx' ] ) {
		project.write( name, await sample( docs, name ) );
	}
	project.write(
		'main.tsx',
		`import { StrictMode } from 'react';
		import { createRoot } from 'react-dom/client';
		import App from './App';
		createRoot( document.querySelector( 'main' )! ).render( <StrictMode><App /></StrictMode> );`
	);
	project.link( 'react', 'react-dom', '@types/react', '@types/react-dom' );
	cpSync(
		join( ROOT, 'e2e/sdk/expo-stand-ins' ),
		join( project.dir, 'native' ),
		{ recursive: true }
	);
	await project.checkTypes( [ 'main.tsx' ], {
		module: 'preserve',
		jsx: 'react-jsx',
		skipLibCheck: true,
		paths: {
			'react-native': [ './native/react-native.tsx' ],
			'@react-native-async-storage/*': [ './native/*' ],
			...Object.fromEntries(
				[ 'constants', 'notifications', 'secure-store' ].map(
					( name ) => [
						`expo-${ name }`,
						[ `./native/expo-${ name }.ts` ],
					]
				)
			),
		},
	} );
	await build( {
		configFile: false,
		root: project.dir,
		logLevel: 'error',
		resolve: {
			alias: [
				{
					find: /^(?:@react-native-async-storage\/|(?=expo-|react-native$))(.*)/,
					replacement: join( project.dir, 'native/$1' ),
				},
			],
		},
		build: {
			minify: false,
			rolldownOptions: {
				input: join( project.dir, 'main.tsx' ),
				output: { entryFileNames: 'app.js' },
			},
		},
	} );

	// On another origin, as a web app would be.
	const html = `<!doctype html><meta charset="utf-8"><main></main><script type="module">${ readFileSync( join( project.dir, 'dist/app.js' ), 'utf8' ).replaceAll( '</script', '<\\/script' ) }</script>`;
	const server = createServer( ( _, reply ) =>
		reply.setHeader( 'Content-Type', 'text/html' ).end( html )
	)
		.listen( 0, '127.0.0.1' )
		.unref();
	await once( server, 'listening' );
	const app = await visit( site, null );
	const emit = ( name: string, detail: unknown ) =>
		app.evaluate(
			( [ type, init ] ) =>
				window.dispatchEvent( new CustomEvent( type, init ) ),
			[ name, { detail } ] as const
		);

	// Config is refused until someone signs in.
	browserErrors.expect( /status of 401.*\/config/ );
	await app.goto(
		`http://127.0.0.1:${ ( server.address() as AddressInfo ).port }`
	);
	await app.getByPlaceholder( 'Email' ).fill( 'member@example.com' );
	await app.getByPlaceholder( 'Password' ).fill( PASSWORD );
	await app.getByRole( 'button', { name: 'Sign in' } ).click();
	await app.getByRole( 'button', { name: 'Add to cart' } ).click();

	await owner.api( 'POST', 'flags', {
		key: 'new_checkout',
		type: 'boolean',
		value: true,
	} );
	await emit( 'app-state', 'background' );
	await expect
		.poll( () => owner.api( 'GET', 'telemetry' ) )
		.toContainEqual(
			expect.objectContaining( { name: 'checkout', platform: 'android' } )
		);
	await emit( 'app-state', 'active' );
	await expect(
		app.getByRole( 'button', { name: 'Buy now' } )
	).toBeVisible();

	const push = await owner.queue();
	await owner.cron();
	await emit( 'push-tapped', providers.expo.received[ 0 ].message.data );
	await expect
		.poll( async () => ( await owner.push( push ) ).results.opened )
		.toBe( 1 );

	await app.evaluate(
		"ErrorUtils.getGlobalHandler()( new RangeError( 'No such size' ), true )"
	);
	await expect( app.getByText( 'The app has stopped.' ) ).toBeVisible();
	await app.reload();
	await expect( app.getByText( 'Hello, First Member' ) ).toBeVisible();
	await expect
		.poll( () => owner.api( 'GET', 'crashes' ) )
		.toMatchObject( [ { count: 1, fatal_count: 1 } ] );
	expect( await owner.api( 'GET', 'devices' ) ).toMatchObject( [
		{ device_model: 'Pixel 9', user_name: 'First Member' },
	] );
	await app.close();
	server.close();
} );

test( 'the route reference and the OpenAPI download describe this site', async ( {
	site,
	visit,
	project,
} ) => {
	const docs = await visit( site, 'manager' );
	await docs.goto( `${ DOCS }&view=flutter` );
	expect( await sample( docs, 'lib/omobile.dart' ) ).toContain(
		`'${ site.url }/wp-json/omobile/v1/'`
	);

	await docs.getByRole( 'link', { name: 'Routes' } ).click();
	await docs.getByLabel( 'Search routes' ).fill( 'post auth/login' );
	await docs.locator( 'summary' ).click();
	await expect(
		docs.getByRole( 'table', { name: 'Request' } )
	).toContainText( 'password required' );
	await expect( docs.getByRole( 'table', { name: 'Reply' } ) ).toContainText(
		'user.display_name'
	);

	const document = JSON.parse(
		readFileSync(
			await download( docs, 'Download OpenAPI', project ),
			'utf8'
		)
	);
	expect( await new Validator().validate( document ) ).toEqual( {
		valid: true,
	} );
	expect(
		( await site.guest.fetch( `${ document.servers[ 0 ].url }/ping` ) )
			.status
	).toBe( 200 );
} );
