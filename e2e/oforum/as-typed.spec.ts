import { expect, test } from '#e2e';
import { create } from './forum';

const TITLE = `Don't run "rm --force" on Wordpress...`;
const WORDS = `"Quoted" -- it's 2x4 - ok :) ... (tm) Wordpress`;
const CODE = `echo "a" --flag Wordpress`;

test( 'a thread is shown as it was typed by the block, the shortcode and its own page', async ( {
	site,
	visit,
} ) => {
	const admin = await site.as( 'admin' );
	const room = await create( admin, 'rooms', { name: 'Room' } );
	const thread = await create( admin, 'threads', {
		room_id: room.id,
		title: TITLE,
		content: `<p>${ WORDS }</p><pre><code>${ CODE }</code></pre>`,
	} );
	const page = await visit( site, null );
	const showing = ( content: string ) =>
		site.php(
			`return get_permalink( wp_insert_post( array( 'post_status' => 'publish', 'post_title' => 'Host', 'post_content' => '<!-- wp:paragraph --><p>"Theirs"</p><!-- /wp:paragraph -->${ content }' ) ) );`
		);

	for ( const url of [
		await showing( `<!-- wp:oforum/thread {"id":${ thread.id }} /-->` ),
		await showing( `[oforum_thread id="${ thread.id }"]` ),
		thread.url,
	] ) {
		await page.goto( url );
		await expect( page.locator( '.of-title' ) ).toHaveText( TITLE );
		await expect( page.locator( '.of-prose p' ) ).toHaveText( WORDS );
		await expect( page.locator( '.of-prose code' ) ).toHaveText( CODE );
		// The rest of the page keeps its typography.
		await expect( page.getByText( '“Theirs”' ) ).toHaveCount(
			url === thread.url ? 0 : 1
		);
	}
	expect( await page.title() ).toContain( TITLE );
} );
