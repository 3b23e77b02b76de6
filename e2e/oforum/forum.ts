import type { Page } from '@playwright/test';
import { expect, type Caller, type TestSite } from '#e2e';

export async function create( caller: Caller, route: string, fields: object ) {
	const reply = await caller.rest( 'POST', `/oforum/v1/${ route }`, fields );
	expect( reply.status, reply.text ).toBe( 201 );

	return reply.body;
}

/** The body of a request that must succeed. */
export async function ok(
	caller: Caller,
	method: string,
	route: string,
	fields?: object
) {
	const reply = await caller.rest( method, `/oforum/v1/${ route }`, fields );
	expect( reply.status, reply.text ).toBeLessThan( 300 );

	return reply.body;
}

/** Takes a permission level for each login, or null for a newcomer. Returns their ids. */
export const addMembers = (
	site: TestSite,
	levels: Record< string, number | null >
): Promise< Record< string, number > > =>
	site.php( `
		$ids = array();
		foreach ( json_decode( '${ JSON.stringify( levels ) }', true ) as $login => $level ) {
			$ids[ $login ] = wp_insert_user( array( 'user_login' => $login, 'display_name' => ucfirst( $login ), 'user_email' => "$login@example.com", 'user_pass' => 'password', 'role' => 'subscriber' ) );
			if ( null !== $level ) {
				update_user_option( $ids[ $login ], 'of_permission_level', $level );
			}
		}
		return $ids;
	` );

export const runJobs = ( site: TestSite ) =>
	site.php( `do_action( 'of_run_tasks' ); do_action( 'of_send_mail' );` );

export async function chooseFromMenu(
	page: Page,
	postId: number,
	item: string
) {
	await page
		.locator( `[data-of-post="${ postId }"]` )
		.getByRole( 'button', { name: 'More actions' } )
		.click();
	await page.getByRole( 'menuitem', { name: item } ).click();
}

/** Four red pixels. */
export const PNG = Buffer.from(
	'iVBORw0KGgoAAAANSUhEUgAAAAIAAAACCAIAAAD91JpzAAAACXBIWXMAAA7EAAAOxAGVKw4bAAAAFklEQVQImWP8z8DAwMDAxMDAwMDAAAANHQEDDMfniQAAAABJRU5ErkJggg==',
	'base64'
);

export const upload = ( caller: Caller, route = 'images' ) =>
	caller.fetch( `/wp-json/oforum/v1/${ route }`, {
		method: 'POST',
		body: PNG,
		headers: { 'Content-Type': 'image/png' },
	} );

export function attach( caller: Caller, name = 'notes.txt', text = 'Notes' ) {
	const body = new FormData();
	body.append( 'file', new Blob( [ text ] ), name );

	return caller.fetch( '/wp-json/oforum/v1/attachments', {
		method: 'POST',
		body,
	} );
}
