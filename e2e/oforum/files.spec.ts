import { readFileSync } from 'node:fs';
import {
	expect,
	expectAccessible,
	expectNothingCutOff,
	openTab,
	test,
} from '#e2e';
import { attach, create, ok, PNG, upload } from './forum';

const NAME = 'Zoë’s "Q3" report.v2.PDF';
const PAGE = '<script>document.title = "It ran"</script>';

const pdf = ( name: string, text = PAGE ) => ( {
	name,
	mimeType: 'application/pdf',
	buffer: Buffer.from( text ),
} );

test( 'a member attaches a file and cancels another, and a guest downloads it and enlarges the images', async ( {
	site,
	visit,
	browserErrors,
} ) => {
	const admin = await site.as( 'admin' );
	await ok( admin, 'PUT', 'admin/settings', { of_trust_threshold_1: 0 } );
	const room = await create( admin, 'rooms', { name: 'Room' } );
	const images = [ await upload( admin ), await upload( admin ) ].map(
		( { body } ) => body.url
	);
	const thread = await create( admin, 'threads', {
		room_id: room.id,
		title: 'Figures',
		content: `<img src="${ images[ 0 ] }" alt="A chart"> <img src="${ images[ 1 ] }">`,
	} );

	const page = await visit( site, 'member', {
		viewport: { width: 375, height: 740 },
	} );
	await page.goto( thread.url );
	await page.getByRole( 'button', { name: 'Write a reply' } ).click();
	const composer = page.locator( '.of-composer' );
	const picker = composer.locator( '[data-of-upload=file]' );

	// The first is never answered.
	await page.route( '**/attachments*', () => {}, { times: 1 } );
	browserErrors.expect( /415/ );
	await picker.setInputFiles( [
		pdf( 'slow.pdf' ),
		pdf( 'setup.exe' ),
		pdf( NAME ),
	] );
	await expect(
		page.getByRole( 'progressbar', { name: 'Uploading slow.pdf' } )
	).toBeVisible();
	await page.getByRole( 'button', { name: 'Post reply' } ).click();
	await expect( page.getByRole( 'alert' ) ).toContainText(
		'still uploading'
	);
	await expectAccessible( page, '.of-composer' );
	await expectNothingCutOff( page );
	await page
		.getByRole( 'button', { name: 'Cancel the upload of slow.pdf' } )
		.click();

	await expect( composer.locator( '.of-prose a' ) ).toHaveText( [ NAME ] );
	await expect( composer ).toContainText(
		'setup.exe This forum does not take .exe files.'
	);
	await page.keyboard.type( 'is here' );
	await page.getByRole( 'button', { name: 'Post reply' } ).click();
	await expect( composer ).toHaveCount( 0 );

	const guest = await visit( site, null );
	const scripts: string[] = [];
	guest.on( 'request', ( request ) => scripts.push( request.url() ) );
	await guest.goto( thread.url );
	await expect( guest.locator( '.of-prose' ).last() ).toHaveText(
		`${ NAME } is here`
	);
	const downloading = guest.waitForEvent( 'download' );
	await guest.locator( '.of-file' ).click();
	const download = await downloading;
	// A browser replaces what some disks cannot store.
	expect( download.suggestedFilename() ).toBe( NAME.replaceAll( '"', '_' ) );
	expect( download.url() ).toContain( '/uploads/oforum/public/' );
	expect( readFileSync( await download.path(), 'utf8' ) ).toBe( PAGE );

	const chart = guest.getByRole( 'button', { name: 'A chart' } );
	await expect( chart.locator( 'img' ) ).toHaveAttribute( 'width', '2' );
	await expectAccessible( guest, '.of-forum' );
	expect( scripts.join() ).not.toContain( 'lightbox' );
	await chart.press( 'Enter' );
	const lightbox = guest.getByRole( 'dialog', {
		name: 'Images of this post',
	} );
	await expect( lightbox ).toContainText( '1 of 2' );
	expect( scripts.join() ).toContain( 'lightbox' );
	await expectAccessible( guest, '.of-lightbox' );
	await guest.keyboard.press( 'ArrowRight' );
	await expect( lightbox ).toContainText( '2 of 2' );
	await guest.keyboard.press( 'Escape' );
	await expect( lightbox ).toHaveCount( 0 );
	await expect( chart ).toBeFocused();

	const address = guest.url();
	await guest.waitForFunction( () => ! window.history.state?.oforumLightbox );
	await chart.click();
	await expect( lightbox ).toBeVisible();
	await guest.goBack();
	await expect( lightbox ).toHaveCount( 0 );
	expect( guest.url() ).toBe( address );
} );

test( 'the web server sends a public upload until its post is hidden, and WordPress the rest', async ( {
	site,
} ) => {
	const [ admin, member ] = [
		await site.as( 'admin' ),
		await site.as( 'member' ),
	];
	const room = await create( admin, 'rooms', { name: 'Room' } );
	const file = ( await attach( admin, NAME, PAGE ) ).body;
	expect( file ).toMatchObject( { name: NAME, size: PAGE.length } );
	const image = ( await upload( admin ) ).body.url;
	const thread = await create( admin, 'threads', {
		room_id: room.id,
		title: 'Figures',
		content: `<a href="${ file.url }">Report</a><img src="${ image }">`,
	} );

	const { text } = await site.guest.fetch( thread.url );
	const copies = text.match( /http[^"]*\/oforum\/public\/[^"?]*/g )!;
	const types = () =>
		Promise.all(
			copies.map( async ( url ) => {
				const { status, headers } = await site.guest.fetch( url );

				return headers.has( 'x-powered-by' )
					? status
					: headers.get( 'content-type' );
			} )
		);
	expect( await types() ).toEqual( [
		'application/octet-stream',
		'image/png',
	] );

	// Not through the API, so only the end of the request can withdraw them.
	await site.php(
		`update_post_meta( ${ room.id }, 'of_room_visibility', 'members' );`
	);
	expect( await types() ).toEqual( [ 404, 404 ] );
	expect( ( await site.guest.fetch( file.url ) ).status ).toBe( 404 );
	const fetched = await member.fetch(
		`${ copies[ 0 ] }${ new URL( file.url ).search }`
	);
	expect( [ fetched.text, fetched.headers.get( 'content-length' ) ] ).toEqual(
		[ PAGE, String( PAGE.length ) ]
	);
	expect( fetched.headers.get( 'content-disposition' ) ).toMatch(
		/^attachment; /
	);
} );

test( 'a form that PHP cuts off is told which of its limits did it', async ( {
	site,
} ) => {
	const admin = await site.as( 'admin' );
	const limit = await site.php(
		`return wp_convert_hr_to_bytes( ini_get( 'upload_max_filesize' ) );`
	);
	const form = new FormData();
	form.append( 'attachment', new Blob( [ PNG ] ), 'a.pdf' );

	expect(
		await attach( admin, 'a.zip', 'x'.repeat( limit + 1 ) )
	).toMatchObject( {
		status: 413,
		body: { message: expect.stringContaining( 'upload_max_filesize' ) },
	} );
	expect(
		await admin.fetch( '/wp-json/oforum/v1/attachments', {
			method: 'POST',
			body: form,
		} )
	).toMatchObject( {
		status: 400,
		body: { message: expect.stringContaining( 'form field “file”' ) },
	} );
} );

test( 'an owner moves uploads out of the database', async ( {
	site,
	visit,
} ) => {
	const admin = await site.as( 'admin' );
	await ok( admin, 'PUT', 'admin/settings', {
		of_uploads_in_database: true,
	} );
	const { url } = ( await attach( admin, 'notes.txt', 'Kept' ) ).body;

	const page = await visit( site, 'admin' );
	await openTab( page, 'oforum', 'uploads' );
	await expectAccessible( page, '.kit-main' );
	await page.getByRole( 'button', { name: 'Start the move' } ).click();

	await expect( page.getByText( 'Nothing to move' ) ).toBeVisible();
	await expect( page.locator( '.kit-stat__value' ) ).toHaveText( [
		'1',
		'0',
	] );
	expect( ( await admin.fetch( url ) ).text ).toBe( 'Kept' );
} );
