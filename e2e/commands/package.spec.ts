import { readFileSync, statSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { expect, packagedZip, test } from '#e2e';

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
