import { expect, test } from '#e2e';
import { editorOf, openThread } from '../oforum/composer';
import { create, ok, runJobs } from '../oforum/forum';

const addFrench = `
	require_once ABSPATH . WPINC . '/pomo/mo.php';
	wp_mkdir_p( WP_CONTENT_DIR . '/languages/plugins' );
	$french = new MO();
	foreach ( array( '%1$s replied to “%2$s”' => '%1$s a répondu à « %2$s »', 'Replies' => 'Réponses' ) as $singular => $text ) {
		$french->add_entry( new Translation_Entry( array( 'singular' => $singular, 'translations' => array( $text ) ) ) );
	}
	$french->export_to_file( WP_CONTENT_DIR . '/languages/plugins/oforum-fr_FR.mo' );
	( new MO() )->export_to_file( WP_CONTENT_DIR . '/languages/fr_FR.mo' );
`;

test( 'the forum works under each language’s page, and each member is told of a reply in their own', async ( {
	newSite,
	beside,
	visit,
} ) => {
	const site = await newSite();
	const thread = await openThread( site );
	beside( site, 'polylang' );
	const frenchId = await site.php( `
		${ addFrench }
		$id = wp_insert_post( array( 'post_type' => 'page', 'post_status' => 'publish', 'post_title' => 'Communauté', 'post_content' => 'Bienvenue' ) );
		update_option( 'translated_pages', array( 'en' => (int) get_option( 'oforum_page_id' ), 'fr' => $id ) );
		do_action( 'pll_save_post', $id );
		return $id;
	` );
	const english = `${ site.url }/en/forum/thread/snippets/`;
	const french = `${ site.url }/fr/communaute/thread/snippets/`;

	const page = await visit( site, 'member' );
	await page.goto( '/fr/communaute/' );
	await expect( page.getByText( 'Bienvenue' ) ).toBeVisible();
	await page.getByRole( 'link', { name: 'Room' } ).first().click();
	await expect( page ).toHaveURL( '/fr/communaute/room/' );
	await expect( page.getByRole( 'link', { name: 'Home' } ) ).toHaveAttribute(
		'href',
		`${ site.url }/fr/`
	);
	await page.getByRole( 'link', { name: 'Snippets' } ).click();
	await expect( page.locator( '[hreflang="en"]' ) ).toHaveAttribute(
		'href',
		english
	);
	await page.getByRole( 'button', { name: 'Write a reply…' } ).click();
	await editorOf( page ).fill( 'Bonjour' );
	await page.getByRole( 'button', { name: 'Post reply' } ).click();
	await expect( page ).toHaveURL( ( url ) =>
		url.href.startsWith( `${ french }?reply=` )
	);
	await expect( page.getByText( 'Réponses', { exact: true } ) ).toBeVisible();

	const oldLink = await site.guest.fetch( '/forum/room/' );
	expect( oldLink.headers.get( 'location' ) ).toBe(
		`${ site.url }/en/forum/room/`
	);
	expect( ( await site.guest.fetch( '/en/forum/room/' ) ).status ).toBe(
		200
	);

	// One reply, written on the French page, for a French and an English reader.
	const [ member, member2 ] = [
		await site.as( 'member' ),
		await site.as( 'member2' ),
	];
	for ( const reader of [ member, member2 ] ) {
		await ok( reader, 'PUT', `subscriptions/thread/${ thread.id }`, {
			frequency: 'immediate',
		} );
	}
	const admin = ( await site.as( 'admin' ) ).with( {
		'X-OForum-Language': 'fr_FR',
	} );
	await create( admin, 'replies', {
		thread_id: thread.id,
		content: 'Salut',
	} );
	expect(
		( await ok( member, 'GET', 'notifications' ) ).notifications
	).toMatchObject( [
		{
			message: 'Admin a répondu à « Snippets »',
			url: expect.stringContaining( french ),
		},
	] );
	expect(
		( await ok( member2, 'GET', 'notifications' ) ).notifications
	).toMatchObject( [
		{
			message: 'Admin replied to “Snippets”',
			url: expect.stringContaining( english ),
		},
	] );
	await site.php(
		`$GLOBALS['wpdb']->query( "UPDATE {$GLOBALS['wpdb']->of_notifications} SET mail_due_at = mail_due_at - INTERVAL 1 HOUR" );`
	);
	await runJobs( site );
	const mail = Object.fromEntries(
		site.takeMail().map( ( { to, message } ) => [ to, message ] )
	);
	expect( mail[ 'member@example.com' ] ).toMatch(
		/lang="fr-FR".*\/fr\/communaute\/\?of_view=unsubscribe/s
	);
	expect( mail[ 'member2@example.com' ] ).toMatch(
		/lang="en-US".*\/en\/forum\/\?of_view=unsubscribe/s
	);

	const purged = await site.php( `
		add_action( 'of_purge_urls', static fn( $urls ) => $GLOBALS['purged'] = $urls );
		wp_update_post( array( 'ID' => ${ thread.id }, 'post_title' => 'Renamed' ) );
		rest_do_request( '/oforum/v1/rooms' );
		return $GLOBALS['purged'];
	` );
	expect( purged ).toEqual( expect.arrayContaining( [ english, french ] ) );

	beside( site, 'members' );
	await site.php(
		`add_post_meta( ${ frenchId }, '_members_access_role', 'editor' );`
	);
	const restricted = await site.guest.fetch( french );
	expect( restricted.status ).toBe( 404 );
	expect( restricted.text ).toContain( 'Join us' );
	expect( ( await site.guest.fetch( english ) ).status ).toBe( 200 );
	await site.php(
		`delete_post_meta( ${ frenchId }, '_members_access_role' );`
	);

	await site.php(
		`wp_update_post( array( 'ID' => ${ frenchId }, 'post_status' => 'draft' ) );`
	);
	expect( ( await site.guest.fetch( french ) ).status ).toBe( 404 );
} );
