import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { expect, packagedZip, test } from '#e2e';
import { librariesIn } from '../../tools/build/licenses';
import { EXCEPTION_NOTE } from '../../tools/build/plain-exceptions';
import { pluginDir } from '../../tools/shell/paths';

/** Hosts that the PHP names in a link or as an identifier, and sends nothing to. */
const NEVER_ASKED = [
	'demo.invalid',
	'github.com',
	'schema.org',
	'www.googleapis.com',
];

for ( const [ slug, name ] of [
	[ 'omobile', 'OMobile' ],
	[ 'oforum', 'OForum' ],
] ) {
	test( `${ slug }.zip holds what WordPress.org asks for, and nothing for development`, async () => {
		const zip = await packagedZip( slug );
		const files = unzipSync( readFileSync( zip ) );
		const read = ( path: string ) =>
			strFromU8( files[ `${ slug }/${ path }` ] );

		expect( statSync( zip ).size ).toBeLessThan( 2_000_000 );
		expect(
			Object.keys( files ).filter(
				( path ) => ! path.startsWith( `${ slug }/` )
			)
		).toEqual( [] );
		expect(
			Object.keys( files ).filter( ( path ) =>
				/\/(tests?|contract|dev|node_modules|vendor)\/|\/\.|\.(tsx?|map)$|package\.json/.test(
					path
				)
			)
		).toEqual( [] );
		expect( read( 'license.txt' ) ).toContain(
			'GNU GENERAL PUBLIC LICENSE'
		);

		const header = ( file: string, field: string ) =>
			new RegExp( `^[ *]*${ field }: +(.+)$`, 'm' ).exec(
				read( file )
			)![ 1 ];
		expect( read( 'readme.txt' ) ).toContain( `=== ${ name } ===` );
		expect( header( 'readme.txt', 'Stable tag' ) ).toBe(
			header( `${ slug }.php`, 'Version' )
		);
		expect( header( 'readme.txt', 'License' ) ).toBe( 'GPL-2.0-or-later' );
		for ( const field of [
			'Requires at least',
			'Requires PHP',
			'License',
		] ) {
			expect( header( 'readme.txt', field ) ).toBe(
				header( `${ slug }.php`, field )
			);
		}

		expect( JSON.parse( read( 'composer.json' ) ) ).toMatchObject( {
			name: `${ slug }/${ slug }`,
			type: 'wordpress-plugin',
			version: header( `${ slug }.php`, 'Version' ),
		} );
		for ( const heading of [ 'Changelog', 'Upgrade Notice' ] ) {
			expect( read( 'readme.txt' ) ).toContain(
				`== ${ heading } ==\n\n= ${ header( `${ slug }.php`, 'Version' ) } =`
			);
		}

		const libraries = librariesIn( join( pluginDir( slug ), 'build' ) );
		const licenses = read( 'build/licenses.txt' );
		expect( libraries.map( ( library ) => library.name ) ).toContain(
			'react'
		);
		expect(
			libraries.filter(
				( library ) =>
					! licenses.includes(
						`\n${ library.name } ${ library.version } (`
					) || ! licenses.includes( library.text ?? '' )
			)
		).toEqual( [] );
		expect( licenses.split( '## Gutenberg\n' ).length ).toBeLessThan( 5 );

		const pot = read( `languages/${ slug }.pot` ).replaceAll( '"\n"', '' );
		const inPhp = Object.keys( files )
			.filter( ( path ) => path.endsWith( '.php' ) )
			.flatMap( ( path ) => [
				...strFromU8( files[ path ] ).matchAll(
					/_[_enx]\(\s+'([^'\\]+)',/g
				),
			] )
			.map( ( [ , message ] ) => message );
		expect( inPhp.length ).toBeGreaterThan( 300 );
		expect(
			inPhp.filter(
				( message ) =>
					! pot.includes( `msgid ${ JSON.stringify( message ) }` )
			)
		).toEqual( [] );

		// One message each from the PHP, the contract and the React app.
		for ( const message of [
			`${ name } could not update its database.`,
			'Trusted proxies',
			'Switch to the dark theme',
		] ) {
			expect( pot ).toContain( `msgid "${ message }"` );
		}
	} );

	test( `${ slug }.zip has none of the faults that Plugin Check finds and the linters do not`, async () => {
		const files = unzipSync( readFileSync( await packagedZip( slug ) ) );
		const php = Object.keys( files )
			.filter( ( path ) => path.endsWith( '.php' ) )
			.map( ( path ) => ( { path, code: strFromU8( files[ path ] ) } ) );

		const throwing = php.filter( ( { code } ) =>
			/(\t|[?:>] )throw /.test( code )
		);
		expect( throwing.length ).toBeGreaterThan( 20 );
		expect(
			throwing
				.filter(
					( { code } ) =>
						! code.startsWith( `<?php ${ EXCEPTION_NOTE }\n` )
				)
				.map( ( { path } ) => path )
		).toEqual( [] );

		const withPlaceholders = php
			.filter( ( { path } ) => path.endsWith( '/messages.php' ) )
			.flatMap(
				( { code } ) =>
					code.match( /^(\/\*.*\n)?_.*%(\d\$)?[sd].*/gm ) ?? []
			);
		expect( withPlaceholders.length ).toBeGreaterThan( 20 );
		expect(
			withPlaceholders.filter(
				( call ) => ! call.startsWith( '/* translators:' )
			)
		).toEqual( [] );

		const readme = strFromU8( files[ `${ slug }/readme.txt` ] );
		const hosts = php.flatMap( ( { code } ) =>
			[ ...code.matchAll( /'https:\/\/([\w.-]+)/g ) ].map(
				( [ , host ] ) => host
			)
		);
		expect( hosts.length ).toBeGreaterThan( 0 );
		expect(
			hosts.filter(
				( host ) =>
					! NEVER_ASKED.includes( host ) && ! readme.includes( host )
			),
			'readme.txt names each outside service'
		).toEqual( [] );
	} );

	test( `${ slug }.zip installs alone through Plugins > Add New > Upload`, async ( {
		newSite,
		visit,
	} ) => {
		const site = await newSite( { plugins: [] } );
		const page = await visit( site, 'admin' );

		await page.goto( '/wp-admin/plugin-install.php?tab=upload' );
		await page
			.locator( '#pluginzip' )
			.setInputFiles( await packagedZip( slug ) );
		await page.getByRole( 'button', { name: 'Install Now' } ).click();
		await page.getByRole( 'link', { name: 'Activate Plugin' } ).click();
		await expect( page.getByText( 'Plugin activated.' ) ).toBeVisible();

		await page
			.locator( '#adminmenu' )
			.getByRole( 'link', { name } )
			.click();
		await page
			.locator( '.kit-tabs' )
			.getByRole( 'link', { name: 'Settings' } )
			.click();
		await expect( page.getByLabel( 'Trusted proxies' ) ).toBeVisible();
	} );
}
